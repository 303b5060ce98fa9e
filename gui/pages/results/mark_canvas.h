// A picture on which numbered marks are set by a click, and moved by a drag. The wheel zooms.
#pragma once

#include "gui/common/drawing/sheet.h"

#include <QWidget>
#include <functional>

namespace platecrack {

class MarkCanvas : public QWidget {
    Q_OBJECT

public:
    using Background = std::function<void(const Sheet&)>;

    MarkCanvas(const Box& subject, Background background, std::size_t mostMarks, QWidget* parent = nullptr);

    const std::vector<Point>& marks() const { return marks_; }
    void setMarks(std::vector<Point> marks);
    /// A mark that comes near one of these lines jumps onto it.
    void snapTo(std::vector<std::vector<Point>> lines) { lines_ = std::move(lines); }
    QPointF pixelAt(Point point) const { return view().pixel(point); }

signals:
    void changed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    Projection view() const { return Projection::fitting(shown_, size(), 16); }
    void moveHeldMark(QPointF pixel);

    Box subject_;
    Box shown_;
    Background background_;
    std::size_t mostMarks_;
    std::vector<Point> marks_;
    std::vector<std::vector<Point>> lines_;
    std::size_t held_ = 0;
};

} // namespace platecrack
