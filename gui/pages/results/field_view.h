// One scene on the screen. Drag or the arrow keys pan; the wheel or + and − zoom; a double click fits.
// In 3D they turn the plate, and pan with Shift.
#pragma once

#include "gui/output/picture/field_scene.h"

#include <QImage>
#include <QWidget>

namespace platecrack {

class FieldSurface;
class ResultsModel;
struct Projection;

class FieldView : public QWidget {
    Q_OBJECT

public:
    explicit FieldView(ResultsModel& model, QWidget* parent = nullptr);

    void setScene(FieldScene scene);
    const FieldScene& scene() const { return scene_; }
    QPointF pixelAt(Point point) const;
    /// The value under the pointer, and where that is. Empty beside the plate.
    QString readout() const;

protected:
    bool eventFilter(QObject* target, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Projection view() const;
    /// The point of the undeformed plate that is shown at a pixel.
    Point platePointAt(QPointF pixel) const;
    void redraw();
    void paintGlass();
    void toggleProbe(QPointF pixel);
    /// As a drag to the right and downward does.
    void turn(QPointF degrees);

    ResultsModel& model_;
    FieldScene scene_;
    FieldSurface* surface_ = nullptr; ///< Null while the processor draws the colours.
    QWidget* glass_;                  ///< Over the surface, for all that QPainter draws.
    QImage picture_;                  ///< Kept, so that the readout is quick to follow the pointer.
    std::optional<QPointF> pointer_;
    std::optional<QPointF> pressed_;
    Point grabbed_;
};

} // namespace platecrack
