// The parameters of yield, hardening and viscosity, with the surface that they make.
#pragma once

#include "gui/pages/material/edited_material.h"

class QLabel;

namespace platecrack {

class MaterialForm;
class PlotView;
class SurfaceView;

class YieldTab : public MaterialView {
    Q_OBJECT

public:
    explicit YieldTab(EditedMaterial& edited, QWidget* parent = nullptr);

protected:
    void redraw() override;

private:
    void addCrushingPressure(MaterialForm& form);
    MaterialForm* makeForm();
    QWidget* makeSurfacePanel();

    std::array<PlotView*, 3> plots_;
    SurfaceView* surface_ = nullptr; ///< Null without OpenGL.
    QLabel* note_;
};

} // namespace platecrack
