// The colours of a scene, drawn by VTK: on the graphics card, or by the software that stands in for one.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/common/widgets/vtk_widget.h"
#include "gui/output/picture/field_scene.h"

namespace platecrack {

class FieldSurface : public VtkWidget {
    Q_OBJECT

public:
    explicit FieldSurface(QWidget* parent = nullptr);
    ~FieldSurface() override;

    /// They are copied to VTK at the next paint, so frames that nobody sees cost nothing.
    void present(const FieldScene& scene, const Projection& view);

protected:
    void beforeDrawing() override;

private:
    struct Image;
    struct Walls;

    FieldScene scene_;
    Projection view_;
    std::vector<Image> images_; ///< The drawn part and its mirror images.
    std::unique_ptr<Walls> walls_;
};

} // namespace platecrack
