// Shows tests that disagree side by side, and asks which of them a property is to come from.
#pragma once

#include "solver/lab/evidence.h"

#include <QDialog>

class QButtonGroup;

namespace platecrack {

class SourceDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself once it is closed.
    SourceDialog(const Disagreement& disagreement, QWidget* parent);

    /// Once it is accepted.
    ValueSource chosen() const;

private:
    QButtonGroup* choices_;
};

} // namespace platecrack
