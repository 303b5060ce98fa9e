// Virtual laboratory tests, each with a measured curve laid over it.
#pragma once

#include "gui/pages/material/edited_material.h"
#include "solver/exchange/tables/workbook.h"
#include "solver/lab/virtual_test.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace platecrack {

class MaterialForm;
class NumberEdit;
class PlotView;

class LabTab : public MaterialView {
    Q_OBJECT

public:
    explicit LabTab(EditedMaterial& edited, QWidget* parent = nullptr);

    /// Opens the preview of a measured curve for the present test, and returns at once.
    void previewCurve(const Workbook& book);
    /// For a key under measured.
    void reveal(const std::string& key);

protected:
    void redraw() override;

private:
    void addSettings();
    void addCurveButtons();
    VirtualTest& test();
    KeyPath curveKey();
    QString summaryOf(const VirtualCurve& curve);
    void exportCurve();

    std::array<VirtualTest, labTestKeys.size()> tests_;
    QComboBox* kind_;
    MaterialForm* form_;
    std::map<const NumberEdit*, std::vector<LabTest>> uses_;
    const NumberEdit* gauge_ = nullptr;
    QLabel* summary_;
    QLabel* measured_;
    QPushButton* remove_ = nullptr;
    QPushButton* export_ = nullptr;
    PlotView* plot_;
};

} // namespace platecrack
