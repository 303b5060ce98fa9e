// What stays in view beside every tab: the strengths that the numbers imply, and the constants.
#pragma once

#include "gui/pages/material/edited_material.h"

class QLabel;
class QPushButton;

namespace platecrack {

class MaterialForm;

class SummaryPanel : public MaterialView {
    Q_OBJECT

public:
    explicit SummaryPanel(EditedMaterial& edited, QWidget* parent = nullptr);

    /// Goes to the button that makes the plate of the shown material.
    void revealChoice();

protected:
    void redraw() override;

private:
    QWidget* makeStrengths();
    QWidget* makeConstants();
    /// What only AT1 and AT2 have.
    QWidget* makePapersPart();
    void showChoice();

    std::array<QLabel*, 4> strengths_{};
    QPushButton* choice_;
    QLabel* source_;
    QWidget* papersPart_ = nullptr;
};

} // namespace platecrack
