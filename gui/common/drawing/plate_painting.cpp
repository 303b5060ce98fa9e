#include "gui/common/drawing/plate_painting.h"

#include <QPainterPath>

namespace platecrack {

void paintFace(const Sheet& sheet, const Outline& outline) {
    // Loop by loop, since one path with thousands of holes is slow to fill.
    sheet.painter.setPen(Qt::NoPen);
    for (const std::vector<int>& loop : outline.loops) {
        QPolygonF ring;
        for (const int c : loop)
            ring << sheet.view.trace(outline.curves[c]);
        QColor face = sheet.inks.line;
        face.setAlpha(22);
        sheet.painter.setBrush(&loop == outline.loops.data() ? face : sheet.inks.paper);
        sheet.painter.drawPolygon(ring);
    }
    sheet.painter.setBrush(Qt::NoBrush);
}

void paintEdges(const Sheet& sheet, const Outline& outline) {
    for (const Curve& curve : outline.curves)
        sheet.stroke(sheet.view.trace(curve), sheet.inks.line, 1.4);
}

void paintMirrorImages(const Sheet& sheet, const Outline& outline, const std::vector<MirrorLine>& mirrors) {
    if (mirrors.empty())
        return;
    for (const Curve& curve : outline.curves) {
        std::vector<std::vector<Point>> images{curve.polyline()};
        for (std::size_t m = 0; m < std::min<std::size_t>(2, mirrors.size()); ++m) {
            for (std::vector<Point> image : std::vector(images)) {
                for (Point& point : image)
                    point = mirrors[m].reflect(point);
                sheet.stroke(sheet.view.trace(image), sheet.inks.shade(0.3), 1);
                images.push_back(image);
            }
        }
    }
}

void paintMesh(const Sheet& sheet, const Triangulation& mesh) {
    const Box visible = sheet.view.visible();
    QList<QLineF> sides;
    for (int t = 0; t < mesh.triangleCount(); ++t) {
        const Triangle& corners = mesh.triangles[t];
        const double size = std::sqrt(mesh.twiceArea(t));
        if (size * sheet.view.scale < 2 || !visible.comesWithin(2 * size, {mesh.centre(t), mesh.centre(t)}))
            continue;
        for (int k = 0; k < 3; ++k)
            if (corners[k] < corners[(k + 1) % 3])
                sides.emplace_back(sheet.view.pixel(mesh.nodes[corners[k]]),
                                   sheet.view.pixel(mesh.nodes[corners[(k + 1) % 3]]));
    }
    sheet.painter.setPen(QPen(sheet.inks.shade(0.4), 0));
    sheet.painter.drawLines(sides);
}

void paintMarks(const Sheet& sheet, const std::vector<Problem>& problems, const QColor& colour) {
    QColor wash = colour;
    wash.setAlpha(50);
    sheet.painter.setPen(QPen(colour, 1.8));
    sheet.painter.setBrush(wash);
    for (const Problem& problem : problems)
        if (problem.at)
            sheet.painter.drawEllipse(sheet.view.pixel(*problem.at), 8, 8);
    sheet.painter.setBrush(Qt::NoBrush);
}

} // namespace platecrack
