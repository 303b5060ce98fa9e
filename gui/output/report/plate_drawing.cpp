#include "gui/output/report/plate_drawing.h"

#include "gui/common/drawing/condition_painting.h"
#include "gui/common/drawing/plate_painting.h"
#include "gui/common/translation/key_words.h"
#include "gui/output/picture/plate_shape.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

class PlateDrawing {
    Q_DECLARE_TR_FUNCTIONS(PlateDrawing)
};

constexpr int keyIndent = 30;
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
            key.emplace_back(id == "faces" ? look.title : PlateDrawing::tr("%1: %2").arg(look.title, wordsOfName(id)),
                             look.colour);
    if (plate.gate)
        key.emplace_back(PlateDrawing::tr("The gate's steel"), lookOf(Preset::Heating).colour);
    if (throttlingArea(plate, outline))
        key.emplace_back(PlateDrawing::tr("Throttling path"), pathColour);
    return key;
}

void paintKey(const Sheet& sheet, const DrawingKey& key) {
    const double width = (reportWidth - keyIndent) / double{keyColumns};
    for (int i = 0; i < std::ssize(key); ++i) {
        const int row = i / keyColumns;
        const QRectF cell(keyIndent + (i % keyColumns) * width, sheet.view.size.height() + row * keyLineHeight, width,
                          keyLineHeight);
        sheet.stroke({{cell.left(), cell.center().y()}, {cell.left() + 18, cell.center().y()}}, key[i].second, 3);
        sheet.painter.setPen(sheet.inks.line);
        sheet.painter.drawText(
            cell.adjusted(26, 0, 0, 0), Qt::AlignVCenter,
            QFontMetricsF(sheet.painter.font()).elidedText(key[i].first, Qt::ElideRight, width - 30));
    }
}

} // namespace

DimensionedView dimensionedView(const Case& plate, const Outline& outline, QSizeF room) {
    constexpr double symbolReach = 16;
    const PlateShape shape(plate, outline);
    Keepout keepout{shape.edges, symbolReach};
    if (shape.path)
        keepout.lines.push_back(shape.path->polyline());
    const Sketch sketch = dimensioned(plate.sketch, outline.box);
    const SketchCurves curves = curvesOf(plate.sketch);
    DimensionedView drawn{Projection::fitting(shape.box, room, symbolReach + 8)};
    // What stands round the plate keeps its size in pixels, so a few rounds find the scale at which it all fits.
    for (int round = 0;; ++round) {
        drawn.dimensions = layOutAnnotations(sketch, curves, drawn.view, QFontMetricsF(paperFont(11)), false, keepout);
        const QRectF body = drawn.view.trace(Polyline{shape.box.low, shape.box.high}).boundingRect();
        QRectF all = body.adjusted(-symbolReach, -symbolReach, symbolReach, symbolReach);
        for (const Annotation& each : drawn.dimensions)
            all |= each.box;
        all.adjust(-8, -8, 8, 8);
        if (round == 3) {
            drawn.height = all.height();
            return drawn;
        }
        const QSizeF left = (room - all.size() + body.size()).expandedTo({60, 60});
        const Point shift = drawn.view.point(all.center()) - shape.box.centre();
        const double before = drawn.view.scale;
        drawn.view.scale = Projection::fitting(shape.box, left, 0).scale;
        drawn.view.centre = shape.box.centre() + shift * (before / drawn.view.scale);
    }
}

ReportFigure plateDrawing(const Case& plate, const Outline& outline) {
    constexpr double mostHeight = 470;
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    const DrawingKey key = keyOf(plate, outline);
    const int keyHeight = (static_cast<int>(key.size()) + keyColumns - 1) / keyColumns * keyLineHeight;
    const Figure figure = [=](QPainter& painter, QSizeF size, double /*density*/) {
        const auto [view, dimensions, height] = dimensionedView(plate, outline, size - QSizeF(0, keyHeight));
        const Sheet sheet{painter, view, Inks(paperPalette())};
        painter.setFont(paperFont(11));
        paintMirrorImages(sheet, outline, mirrors);
        paintFace(sheet, outline);
        paintEdges(sheet, outline);
        if (const std::optional<SweptArea> area = throttlingArea(plate, outline))
            paintThrottlingPath(sheet, *area);
        paintConditions(sheet, plate, outline);
        for (const Annotation& annotation : dimensions)
            paintAnnotation(sheet, annotation, sheet.inks.shade(0.85));
        paintKey(sheet, key);
    };
    const double height = dimensionedView(plate, outline, {reportWidth, mostHeight}).height;
    return {figure, {reportWidth, qCeil(height) + keyHeight}, PlateDrawing::tr("The drawing of the plate")};
}

} // namespace platecrack
