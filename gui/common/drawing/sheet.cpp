#include "gui/common/drawing/sheet.h"

namespace platecrack {

Projection Projection::fitting(const Box& box, QSizeF size, double margin) {
    const Point extent = box.high - box.low;
    return {box.centre(),
            std::min(std::max(size.width() - 2 * margin, 10.0) / std::max(extent.x, 1e-3),
                     std::max(size.height() - 2 * margin, 10.0) / std::max(extent.y, 1e-3)),
            size};
}

double Projection::roundLength(double pixels) const {
    const double power = std::pow(10, std::floor(std::log10(pixels / scale)));
    for (const double factor : {1, 2, 5})
        if (factor * power * scale >= pixels)
            return factor * power;
    return 10 * power;
}

QPolygonF Projection::trace(const Curve& curve) const {
    // A chord of angle a misses its arc by r a² / 8, here a quarter of a pixel.
    const double radius = scale * std::max(norm(curve.firstAxis), norm(curve.secondAxis));
    const double wanted = std::abs(curve.sweep) * std::max(1.0, std::sqrt(radius / 2));
    const int pieces = wanted > 1 ? static_cast<int>(std::min(std::ceil(wanted), 2000.0)) : 1;
    QPolygonF line;
    for (int i = 0; i <= pieces; ++i)
        line << pixel(curve.at(static_cast<double>(i) / pieces));
    return line;
}

QPolygonF Projection::trace(const std::vector<Point>& points) const {
    QPolygonF line;
    for (const Point each : points)
        line << pixel(each);
    return line;
}

Inks::Inks(const QPalette& palette)
    : isDark(palette.color(QPalette::Base).lightness() < 128), paper(palette.color(QPalette::Base)),
      line(palette.color(QPalette::Text)), free(isDark ? 0x6CB4FF : 0x1565C0), selected(isDark ? 0xFFB347 : 0xE87800),
      problem(isDark ? 0xFF6B60 : 0xD32F2F), doubt(0xD9A400) {}

QColor Inks::shade(double share) const {
    const auto mix = [share](int from, int to) { return qRound(std::lerp(from, to, share)); };
    return {mix(paper.red(), line.red()), mix(paper.green(), line.green()), mix(paper.blue(), line.blue())};
}

void Sheet::stroke(const QPolygonF& line, const QColor& colour, double width, Qt::PenStyle style) const {
    painter.setPen(QPen(colour, width, style, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
}

void Sheet::arrowhead(QPointF tip, QPointF heading, const QColor& colour, double size) const {
    const QPointF side(-heading.y() * size * 0.4, heading.x() * size * 0.4);
    stroke({tip - heading * size + side, tip, tip - heading * size - side}, colour, 1.2);
}

} // namespace platecrack
