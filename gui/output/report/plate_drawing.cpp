#include "gui/output/report/plate_drawing.h"

#include "gui/common/drawing/annotations.h"
#include "gui/common/drawing/condition_painting.h"
#include "gui/common/drawing/plate_painting.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

class PlateDrawing {
    Q_DECLARE_TR_FUNCTIONS(PlateDrawing)
};

constexpr int drawingMargin = 80;
constexpr int keyColumns = 3;
constexpr int keyLineHeight = 18;
constexpr std::size_t mostKeyEntries = 30; ///< The table of conditions has them all.

/// An imported drawing has no dimensions, so it gets those of its extent.
Sketch dimensioned(Sketch sketch, const Box& box) {
    using Kind = Sketch::Constraint::Kind;
    if (std::ranges::any_of(sketch.constraints, [](const auto& entry) { return entry.second.isDimension(); }))
        return sketch;
    const auto add = [&](const std::string& id, Kind kind, Point to) {
        sketch.points[id + " from"] = box.low;
        sketch.points[id + " to"] = to;
        Sketch::Constraint& dimension = sketch.constraints[id];
        dimension.kind = kind;
        dimension.points = {id + " from", id + " to"};
        dimension.value = norm(to - box.low);
    };
    add("whole width", Kind::DistanceX, {box.high.x, box.low.y});
    add("whole height", Kind::DistanceY, {box.low.x, box.high.y});
    return sketch;
}

using DrawingKey = std::vector<std::pair<QString, QColor>>;

DrawingKey keyOf(const Case& plate, const Outline& outline) {
    DrawingKey key;
    for (const auto& [id, condition] : plate.conditions)
        if (const ConditionLook look = lookOf(presetOf(condition, plate)); key.size() < mostKeyEntries)
            key.emplace_back(PlateDrawing::tr("%1: %2").arg(look.title, QString::fromStdString(id)), look.colour);
    if (throttlingArea(plate, outline))
        key.emplace_back(PlateDrawing::tr("Throttling path"), pathColour);
    return key;
}

void paintKey(const Sheet& sheet, const DrawingKey& key) {
    const double width = (reportWidth - drawingMargin) / double{keyColumns};
    for (int i = 0; i < std::ssize(key); ++i) {
        const int row = i / keyColumns;
        const QRectF cell(drawingMargin + (i % keyColumns) * width, sheet.view.size.height() + row * keyLineHeight,
                          width, keyLineHeight);
        sheet.stroke({{cell.left(), cell.center().y()}, {cell.left() + 18, cell.center().y()}}, key[i].second, 3);
        sheet.painter.setPen(sheet.inks.line);
        sheet.painter.drawText(
            cell.adjusted(26, 0, 0, 0), Qt::AlignVCenter,
            QFontMetricsF(sheet.painter.font()).elidedText(key[i].first, Qt::ElideRight, width - 30));
    }
}

} // namespace

ReportFigure plateDrawing(const Case& plate, const Outline& outline) {
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    const Box box = wholeBox(outline, mirrors);
    const double plateHeight = (reportWidth - 2 * drawingMargin) * (box.high.y - box.low.y) / (box.high.x - box.low.x);
    const QSize room(reportWidth, qRound(std::min(plateHeight, 380.0)) + 2 * drawingMargin - 36);
    const DrawingKey key = keyOf(plate, outline);
    const Figure figure = [=](QPainter& painter, QSizeF /*size*/, double /*density*/) {
        Projection view = Projection::fitting(box, room + QSize(0, 36), drawingMargin);
        view.size = room;
        const Sheet sheet{painter, view, Inks(paperPalette())};
        painter.setFont(paperFont(11));
        paintMirrorImages(sheet, outline, mirrors);
        paintFace(sheet, outline);
        paintEdges(sheet, outline);
        if (const std::optional<SweptArea> area = throttlingArea(plate, outline))
            paintThrottlingPath(sheet, *area);
        paintConditions(sheet, plate, outline);
        for (const Annotation& annotation :
             layOutAnnotations(dimensioned(plate.sketch, outline.box), curvesOf(plate.sketch), view,
                               QFontMetricsF(painter.font()), false))
            paintAnnotation(sheet, annotation, sheet.inks.shade(0.85));
        paintKey(sheet, key);
    };
    const int keyLines = (static_cast<int>(key.size()) + keyColumns - 1) / keyColumns;
    return {figure, room + QSize(0, keyLines * keyLineHeight), PlateDrawing::tr("The drawing of the plate")};
}

} // namespace platecrack
