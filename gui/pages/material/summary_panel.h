// What stays in view beside every tab: the strengths that the numbers imply, and the constants.
#pragma once

#include "gui/pages/material/edited_material.h"

class QComboBox;
class QLabel;

namespace platecrack {

class MaterialForm;

class SummaryPanel : public MaterialView {
    Q_OBJECT

public:
    explicit SummaryPanel(EditedMaterial& edited, QWidget* parent = nullptr);

    /// Goes to the choice among the materials of the case.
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
    QComboBox* choice_;
    QLabel* source_;
    QWidget* papersPart_ = nullptr;
};

} // namespace platecrack
