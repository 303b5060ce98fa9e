// A drawing on a grid. The wheel or + and − zoom; the right or middle button or the arrow keys pan.
#pragma once

#include "gui/common/drawing/sheet.h"

#include <QWidget>
#include <optional>

namespace platecrack {

class PlanView : public QWidget {
    Q_OBJECT

public:
    explicit PlanView(QWidget* parent = nullptr);

    const Projection& view() const { return view_; }
    /// From here on, and until the user pans or zooms, a new size of the window fits again.
    void fit();
    /// Fits again if the subject has left the view, unless the user has chosen the view.
    void keepInView();
    /// Pans to a place if it is out of sight, and rings it until the next change.
    void pointOut(Point place);
    double gridStep() const { return view_.roundLength(12); }

protected:
    /// How near, in pixels, the pointer must come to pick something.
    static constexpr double reach = 7;

    virtual Box subject() const = 0;
    /// Kept as a picture until redraw(), so that the overlay is quick to follow the pointer.
    virtual void paintScene(const Sheet& sheet) = 0;
    virtual void paintOverlay(const Sheet& sheet) = 0;
    virtual void backOut() = 0;
    /// One that did not pan.
    virtual void rightClick(QPointF /*pixel*/) { backOut(); }
    void redraw();
    /// The same, but what is pointed out stays so.
    void repaintScene();

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    double fitMargin() const { return std::min(85, height() / 6); }

    void zoom(double factor, QPointF about);
    void pan(QPointF pixels);
    void paintGrid(const Sheet& sheet) const;

    Projection view_;
    bool hasBackedOff_ = false;
    bool fitted_ = true;
    QSize fittedWindow_;
    int fittedHeight_ = 0;
    QPixmap scene_;
    std::optional<QPointF> panStart_;
    QPointF panLast_;
    std::optional<Point> ringed_;
};

} // namespace platecrack
