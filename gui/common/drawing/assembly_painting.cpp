#include "gui/common/drawing/assembly_painting.h"

#include "solver/support/convex_hull.h"

#include <QPainterPath>

namespace platecrack {
namespace {

/// The curves follow each other end to end, loop after loop.
void addLoops(QPainterPath& path, const Sheet& sheet, const std::vector<Curve>& curves) {
    QPolygonF loop;
    for (const Curve& curve : curves) {
        loop << sheet.view.trace(curve);
        if (QLineF(loop.first(), loop.last()).length() < 1e-3) {
            path.addPolygon(loop);
            loop.clear();
        }
    }
}

} // namespace

void paintRegions(const Sheet& sheet, const Outline& outline) {
    if (outline.regions.empty())
        return;
    QPainterPath plate;
    for (const std::vector<int>& loop : outline.loops) {
        std::vector<Curve> curves;
        curves.reserve(loop.size());
        for (const int c : loop)
            curves.push_back(outline.curves[c]);
        addLoops(plate, sheet, curves);
    }
    QColor wash = regionColour;
    wash.setAlpha(70);
    for (const auto& [id, curves] : outline.regions) {
        QPainterPath region;
        addLoops(region, sheet, curves);
        sheet.painter.save();
        sheet.painter.setClipPath(plate, Qt::IntersectClip);
        sheet.painter.fillPath(region, wash);
        sheet.painter.restore();
        for (const Curve& curve : curves)
            sheet.stroke(sheet.view.trace(curve), regionColour, 1.4);
    }
}

void paintBand(const Sheet& sheet, const Case& plate, const Outline& outline) {
    std::vector<Point> points;
    for (const Curve& curve : outline.curves)
        std::ranges::copy(curve.polyline(), std::back_inserter(points));
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    for (std::size_t m = 0; m < std::min<std::size_t>(2, mirrors.size()); ++m)
        for (const Point point : std::vector(points))
            points.push_back(mirrors[m].reflect(point));
    std::vector<Point> hull;
    for (const int i : convexHull(points))
        hull.push_back(points[i]);
    QPainterPath inside;
    inside.addPolygon(sheet.view.trace(hull));
    inside.closeSubpath();
    QPainterPath outside = inside;
    outside.addRect(inside.boundingRect().united(QRectF({}, sheet.view.size)).adjusted(-1, -1, 1, 1));
    QColor steel = bandColour;
    steel.setAlpha(110);
    sheet.painter.save();
    sheet.painter.setClipPath(outside, Qt::IntersectClip);
    const double width = std::clamp(plate.band.value_or(Band()).thickness * sheet.view.scale, 4.0, 400.0);
    sheet.painter.strokePath(inside, QPen(steel, 2 * width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    sheet.painter.restore();
}

} // namespace platecrack
