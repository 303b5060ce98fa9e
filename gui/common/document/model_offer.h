// The button that changes a case of the paper's model over to the cohesive one.
#pragma once

#include <QPushButton>

namespace platecrack {

class Document;

class ModelOffer : public QPushButton {
    Q_OBJECT

public:
    enum class Shown { ForThePapersModel, IfLengthScaleIsTooLarge };

    ModelOffer(Document& document, Shown shown, QWidget* parent);
};

} // namespace platecrack
