// Where each property came from.
#pragma once

#include "gui/pages/material/edited_material.h"

class QLabel;
class QLineEdit;
class QPushButton;
class QTableWidget;

namespace platecrack {

class OriginsTab : public MaterialView {
    Q_OBJECT

public:
    explicit OriginsTab(EditedMaterial& edited, QWidget* parent = nullptr);

    void reveal(const std::string& trait);

protected:
    void redraw() override;

private:
    void mark(OriginNote::Kind kind);
    void renew();

    QTableWidget* table_;
    QLineEdit* source_;
    QPushButton* renew_;
    QLabel* report_;
};

} // namespace platecrack
