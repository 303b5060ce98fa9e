#include "gui/output/picture/plate_look.h"

#include <QPainter>
#include <QPainterPath>

namespace platecrack {
namespace {

const QColor crackInk(0x1C1410);
const QColor crazingInk(0x9A7B62);
/// No refractory, slag or steel has this colour.
const QColor inkOnAPhoto(0xFF2BD6);

/// In pixels.
double widthOf(double opening, const Sheet& sheet, const FieldScene& scene) {
    constexpr double hair = 0.8;
    if (scene.eye) // The gaps show the openings.
        return hair;
    if (scene.photograph || !(scene.cracks.widest > 0)) // A thin line leaves the real crack in sight.
        return 1.5;
    const double widest = std::clamp(0.008 * scene.shape->box.diagonal() * sheet.view.scale, 2.5, 12.0);
    return hair + widest * std::clamp(opening / scene.cracks.widest, 0.0, 1.0);
}

QPolygonF ribbonOf(const std::vector<StrokePoint>& line, const Placement& placement, const Sheet& sheet,
                   const FieldScene& scene) {
    QPolygonF middle;
    for (const StrokePoint& point : line)
        middle << sheet.view.pixel(placement.place(point.place));
    QPolygonF ribbon(2 * middle.size());
    for (qsizetype i = 0; i < middle.size(); ++i) {
        const QPointF along = middle[std::min(i + 2, middle.size() - 1)] - middle[std::max<qsizetype>(i - 2, 0)];
        const QPointF aside = QPointF(-along.y(), along.x()) * (widthOf(line[i].opening, sheet, scene) / 2 /
                                                                std::max(std::hypot(along.x(), along.y()), 1e-9));
        ribbon[i] = middle[i] + aside;
        ribbon[ribbon.size() - 1 - i] = middle[i] - aside;
    }
    return ribbon;
}

/// The part of a triangle in which the field "spalled" is above a half.
Polyline lostPartOf(const Triangle& corners, const std::vector<Point>& nodes, const std::vector<float>& spalled) {
    Polyline part;
    for (int k = 0; k < 3; ++k) {
        const int from = corners[k];
        const int to = corners[(k + 1) % 3];
        if (spalled[from] > 0.5)
            part.push_back(nodes[from]);
        if ((spalled[from] > 0.5) != (spalled[to] > 0.5))
            part.push_back(nodes[from] +
                           (nodes[to] - nodes[from]) * ((0.5 - spalled[from]) / (spalled[to] - spalled[from])));
    }
    return part;
}

} // namespace

void paintPhotograph(const Sheet& sheet, const Photograph& photograph) {
    const QPointF origin = sheet.view.pixel({});
    const QPointF x = sheet.view.pixel({1, 0}) - origin;
    const QPointF y = sheet.view.pixel({0, 1}) - origin;
    sheet.painter.save();
    sheet.painter.setRenderHint(QPainter::SmoothPixmapTransform);
    sheet.painter.setRenderHint(QPainter::LosslessImageRendering, false);
    sheet.painter.setTransform(photograph.marks.fit() * QTransform(x.x(), x.y(), y.x(), y.y(), origin.x(), origin.y()),
                               true);
    sheet.painter.drawImage(photograph.image.rect(), photograph.image);
    sheet.painter.restore();
}

void paintFittings(const Sheet& sheet, const FieldScene& scene) {
    for (const Fitting& fitting : scene.fittings) {
        QPainterPath face;
        for (const Polyline* loop : {&fitting.outline, &fitting.hole}) {
            face.addPolygon(sheet.view.trace(*loop));
            face.closeSubpath();
        }
        sheet.painter.fillPath(face, fitting.colour);
    }
}

void paintSpalled(const Sheet& sheet, const FieldScene& scene) {
    if (!scene.showsChips())
        return;
    const std::vector<float>& spalled = scene.frame->fields.at("spalled");
    QPainterPath lost;
    lost.setFillRule(Qt::WindingFill);
    for (const Triangle& corners : scene.frame->mesh->triangles)
        if (const Polyline part = lostPartOf(corners, scene.frame->mesh->nodes, spalled); !part.empty())
            for (const Placement& placement : scene.shape->placements)
                lost.addPolygon(sheet.view.trace(placement.place(part)));
    QImage stripes(6, 6, QImage::Format_RGB32);
    stripes.fill(0xF4F6F8);
    for (int x = 0; x < stripes.width(); ++x)
        stripes.setPixel(x, stripes.height() - 1 - x, 0xFF7A8794);
    sheet.painter.fillPath(lost, QBrush(stripes));
}

void paintCrackStrokes(const Sheet& sheet, const FieldScene& scene) {
    QPainter& painter = sheet.painter;
    for (const Placement& placement : scene.shape->placements) {
        painter.setPen(QPen(scene.photograph ? inkOnAPhoto : crazingInk, 1.2, Qt::SolidLine, Qt::SquareCap));
        painter.drawPoints(sheet.view.trace(placement.place(scene.cracks.marks)));
        painter.setPen(Qt::NoPen);
        painter.setBrush(scene.photograph ? inkOnAPhoto : crackInk);
        for (const std::vector<StrokePoint>& line : scene.cracks.lines)
            painter.drawPolygon(ribbonOf(line, placement, sheet, scene), Qt::WindingFill);
        painter.setBrush(Qt::NoBrush);
    }
}

} // namespace platecrack
