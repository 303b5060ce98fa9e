#include "gui/pages/results/mark_canvas.h"

#include "gui/output/picture/field_overlays.h"

#include <QMouseEvent>
#include <QPainter>

namespace platecrack {

MarkCanvas::MarkCanvas(const Box& subject, Background background, std::size_t mostMarks, QWidget* parent)
    : QWidget(parent), subject_(subject), shown_(subject), background_(std::move(background)), mostMarks_(mostMarks) {
    setCursor(Qt::CrossCursor);
    setMinimumSize(200, 160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void MarkCanvas::setMarks(std::vector<Point> marks) {
    marks_ = std::move(marks);
    update();
    emit changed();
}

void MarkCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Sheet sheet{painter, view(), Inks(palette())};
    painter.fillRect(rect(), sheet.inks.paper);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    background_(sheet);
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        const QPointF at = pixelAt(marks_[i]);
        if (!rect().contains(at.toPoint()))
            continue;
        for (const QPointF arm : {QPointF(9, 0), QPointF(0, 9)}) {
            sheet.stroke({at - arm, at + arm}, sheet.inks.paper, 3.5);
            sheet.stroke({at - arm, at + arm}, sheet.inks.selected, 1.5);
        }
        paintChip(sheet, at + QPointF(5, -5), Qt::AlignLeft | Qt::AlignBottom, QString::number(i + 1));
    }
}

void MarkCanvas::moveHeldMark(QPointF pixel) {
    const Point pointed = view().point(pixel);
    std::vector<Point> marks = marks_;
    marks.resize(std::max(marks.size(), held_ + 1));
    marks[held_] = pointed;
    double reach = 8 / view().scale;
    for (const std::vector<Point>& line : lines_) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            if (const Point near = nearestOnSegment(pointed, line[i - 1], line[i]); norm(near - pointed) < reach) {
                reach = norm(near - pointed);
                marks[held_] = near;
            }
        }
    }
    setMarks(marks);
}

void MarkCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    const auto distance = [&](Point mark) { return QLineF(pixelAt(mark), event->position()).length(); };
    const auto nearest = std::ranges::min_element(marks_, {}, distance);
    const bool isNew = marks_.empty() || (marks_.size() < mostMarks_ && distance(*nearest) > 12);
    held_ = isNew ? marks_.size() : nearest - marks_.begin();
    moveHeldMark(event->position());
}

void MarkCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::LeftButton && held_ < marks_.size())
        moveHeldMark(event->position());
}

void MarkCanvas::wheelEvent(QWheelEvent* event) {
    const Point anchor = view().point(event->position());
    const double factor =
        std::max(std::pow(0.8, event->angleDelta().y() / 120.0), 0.03 * subject_.diagonal() / shown_.diagonal());
    shown_ = {anchor + (shown_.low - anchor) * factor, anchor + (shown_.high - anchor) * factor};
    if (shown_.diagonal() > 0.99 * subject_.diagonal())
        shown_ = subject_;
    update();
}

} // namespace platecrack
