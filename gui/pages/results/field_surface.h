// The colours of a scene, drawn by VTK on the graphics card.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/common/widgets/vtk_widget.h"
#include "gui/output/picture/field_scene.h"

namespace platecrack {

class FieldSurface : public VtkWidget {
    Q_OBJECT

public:
    /// False without OpenGL, and also where the processor stands in for the card: fieldColours() is faster than that.
    static bool hasGraphicsCard();

    explicit FieldSurface(QWidget* parent = nullptr);
    ~FieldSurface() override;

    /// They are copied to VTK at the next paint, so frames that nobody sees cost nothing.
    void present(const FieldScene& scene, const Projection& view);

protected:
    void beforeDrawing() override;

private:
    struct Image;

    FieldScene scene_;
    Projection view_;
    std::vector<Image> images_; ///< The drawn part and its mirror images.
};

} // namespace platecrack
