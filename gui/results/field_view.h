// One field of a frame, in colour. Drag or the arrow keys pan; the wheel or + and − zoom; a double click fits.
#pragma once

#include "gui/results/linked_camera.h"
#include "gui/widgets/colour_map.h"
#include "gui/widgets/vtk_widget.h"
#include "solver/model/case.h"
#include "solver/simulation/frame.h"

namespace platecrack {

class FieldView : public VtkWidget {
    Q_OBJECT

public:
    FieldView(std::string field, const ColourMap& map, LinkedCamera& camera, QWidget* parent = nullptr);
    ~FieldView() override;

    /// The outline is drawn over the field, and both are repeated in the mirrors.
    void setPlate(const std::vector<std::vector<Point>>& edges, const std::vector<MirrorLine>& mirrors);
    /// A null frame leaves the outline alone.
    void setFrame(FramePointer frame, double low, double high);
    void showMesh(bool shown);

    QPointF pixelAt(Point point) const;

protected:
    void paintGL() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Scene;

    Point pointAt(QPointF pixel) const;

    std::string field_;
    LinkedCamera& camera_;
    std::unique_ptr<Scene> scene_;
    FramePointer frame_;
    bool meshShown_ = false;
    Point grabbed_;
};

} // namespace platecrack
