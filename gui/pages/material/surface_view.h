// The yield surface in the space of the principal stresses, turned with the mouse or the arrow keys.
#pragma once

#include "gui/common/widgets/vtk_widget.h"
#include "solver/engine/material/tensor.h"

#include <memory>

class QLabel;

namespace platecrack {

class SurfaceView : public VtkWidget {
    Q_OBJECT

public:
    explicit SurfaceView(QWidget* parent = nullptr);
    ~SurfaceView() override;

    /// Rings of one length, from tip to tip. Without any, the view is empty.
    void setRings(const std::vector<std::vector<Principal>>& rings);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Scene;

    void lookFromSide();
    /// By degrees to the right and upwards, and by a factor of size.
    void steer(QPointF turn, double zoom);

    std::unique_ptr<Scene> scene_;
    std::array<QLabel*, 3> axisNames_{};
    double reach_ = 0; ///< Of the axes, in MPa.
    double zoom_ = 1;
    QPointF grabbed_;
};

} // namespace platecrack
