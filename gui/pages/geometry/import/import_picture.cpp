#include "gui/pages/geometry/import/import_picture.h"

#include "gui/common/drawing/assembly_painting.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace platecrack {
namespace {

/// Thins the points of curves that are small in the picture, which keeps thousands of holes quick to draw.
QPolygonF polygonOf(const Curve& curve, double plateSize) {
    const double perTurn = std::clamp(400 * std::sqrt(norm(curve.firstAxis) / plateSize), 16.0, 180.0);
    const int pieces = std::max(1, static_cast<int>(std::ceil(std::abs(curve.sweep) / wholeTurn * perTurn)));
    QPolygonF polygon;
    for (int i = 0; i <= pieces; ++i) {
        const Point point = curve.at(static_cast<double>(i) / pieces);
        polygon << QPointF(point.x, point.y);
    }
    return polygon;
}

} // namespace

ImportPicture::ImportPicture(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Picture of the plate"));
}

void ImportPicture::setPlate(const ImportedPlate& plate, const Revision& revision) {
    const QRectF before = std::exchange(bounds_, {});
    const double size = plate.parts.empty() ? 1 : plate.parts.front().box.diagonal();
    const auto traced = [&](const std::vector<Curve>& curves, std::vector<QPolygonF>& polygons) {
        for (const Curve& curve : curves)
            bounds_ |= polygons.emplace_back(polygonOf(curve, size)).boundingRect();
    };
    for (std::vector<QPolygonF>* polygons : {&edges_, &leftOut_, &regions_, &old_, &lost_})
        polygons->clear();
    marks_.clear();
    filled_.clear();
    traced(plate.curves, edges_);
    for (std::size_t e = 0; e < edges_.size() && plate.problems.empty(); ++e) {
        if (e == 0 || plate.curves[e].from != plate.curves[e - 1].to)
            filled_.moveTo(edges_[e].front());
        for (const QPointF point : edges_[e])
            filled_.lineTo(point);
    }
    traced(plate.slits, edges_);
    traced(plate.leftOutCurves, leftOut_);
    traced(plate.regionCurves, regions_);
    traced(revision.oldCurves, old_);
    traced(revision.lostCurves, lost_);
    for (const Problem& problem : plate.problems)
        if (problem.at)
            marks_.push_back(*problem.at);
    if (bounds_ != before)
        fit();
    update();
}

void ImportPicture::setPlaceholder(const QString& text) {
    placeholder_ = text;
    update();
}

void ImportPicture::fit() {
    zoom_ = 1;
    shift_ = {};
    update();
}

QTransform ImportPicture::view() const {
    constexpr int margin = 56;
    const double scale = zoom_ * std::min((width() - margin) / std::max(bounds_.width(), 1e-9),
                                          (height() - margin) / std::max(bounds_.height(), 1e-9));
    return QTransform::fromTranslate(width() / 2.0 + shift_.x(), height() / 2.0 + shift_.y())
        .scale(scale, -scale)
        .translate(-bounds_.center().x(), -bounds_.center().y());
}

QPointF ImportPicture::pixelAt(Point point) const {
    return view().map(QPointF(point.x, point.y));
}

void ImportPicture::paintEvent(QPaintEvent* /*event*/) {
    constexpr std::size_t mostSmoothEdges = 3000;
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (edges_.empty() && leftOut_.empty())
        return painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
    painter.drawText(rect().adjusted(8, 0, -8, -4), Qt::AlignBottom, tr("Wheel: zoom. Drag: move. Double click: fit."));
    painter.setRenderHint(QPainter::Antialiasing, edges_.size() + leftOut_.size() <= mostSmoothEdges);
    painter.setTransform(view());
    painter.fillPath(filled_, QColor(40, 130, 220, 60));
    const auto draw = [&](const std::vector<QPolygonF>& polygons, const QColor& colour, double width,
                          Qt::PenStyle style) {
        QPen pen(colour, width, style);
        pen.setCosmetic(true);
        painter.setPen(pen);
        for (const QPolygonF& polygon : polygons)
            painter.drawPolyline(polygon);
    };
    const QColor grey = palette().color(QPalette::PlaceholderText);
    draw(old_, grey, 1, Qt::DashLine);
    draw(lost_, QColor(220, 50, 40), 3, Qt::DashLine);
    draw(leftOut_, grey, 1, Qt::SolidLine);
    draw(regions_, regionColour, 2, Qt::SolidLine);
    draw(edges_, palette().color(QPalette::Text), edges_.size() <= mostSmoothEdges ? 1.5 : 1, Qt::SolidLine);
    painter.resetTransform();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(220, 50, 40), 2));
    for (const Point mark : marks_)
        painter.drawEllipse(pixelAt(mark), 9, 9);
}

void ImportPicture::wheelEvent(QWheelEvent* event) {
    const double zoom = std::clamp(zoom_ * std::pow(1.25, event->angleDelta().y() / 120.0), 0.5, 2000.0);
    const QPointF anchor = event->position() - QRectF(rect()).center();
    shift_ = anchor + (shift_ - anchor) * (zoom / zoom_);
    zoom_ = zoom;
    update();
}

void ImportPicture::mousePressEvent(QMouseEvent* event) {
    pressed_ = dragged_ = event->position();
}

void ImportPicture::mouseMoveEvent(QMouseEvent* event) {
    shift_ += event->position() - std::exchange(dragged_, event->position());
    update();
}

void ImportPicture::mouseReleaseEvent(QMouseEvent* event) {
    const QPointF place = view().inverted().map(event->position());
    if ((event->position() - pressed_).manhattanLength() < QApplication::startDragDistance())
        emit clicked({place.x(), place.y()}, 8 / view().m11());
}

void ImportPicture::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    pressed_ = {-1e6, -1e6}; // The release that follows is no click.
    fit();
}

} // namespace platecrack
