// What stays in view beside every tab: the strengths that the numbers imply, and the constants.
#pragma once

#include "gui/material/edited_material.h"

class QComboBox;
class QLabel;
class QPushButton;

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
    void setLengthScale();
    void showChoice();

    std::array<QLabel*, 4> strengths_{};
    QComboBox* choice_;
    QLabel* source_;
    QPushButton* setLength_;
};

} // namespace platecrack
