// The case's material beside another: their values in a table, and one plot of both.
#pragma once

#include "gui/pages/material/edited_material.h"
#include "solver/lab/material_file.h"

class QComboBox;
class QTreeWidget;

namespace platecrack {

class PlotView;

class MaterialComparison : public MaterialView {
    Q_OBJECT

public:
    explicit MaterialComparison(EditedMaterial& edited, QWidget* parent = nullptr);

    void compareWith(std::optional<MaterialFile> other);

protected:
    void redraw() override;

private:
    void fillValues();

    std::optional<MaterialFile> other_;
    QTreeWidget* values_;
    QComboBox* subject_;
    PlotView* plot_;
};

} // namespace platecrack
