#include "gui/pages/geometry/sketch_painting.h"

#include "gui/common/drawing/plate_painting.h"

namespace platecrack {
namespace {

void paintCurves(const Sheet& sheet, const SketchEditor& editor, const SketchCurves& curves) {
    const std::set<std::string> selected(editor.selection().edges.begin(), editor.selection().edges.end());
    const std::set<std::string>& settled = editor.document().check().freedom.settled;
    const QRectF paper({}, sheet.view.size);
    const double width = curves.edges.size() > 2000 ? 1 : 1.8; // Qt draws lines of one pixel many times as fast.
    for (const auto& [list, style] :
         {std::pair(&curves.guides, Qt::DashDotLine), {&curves.edges, Qt::SolidLine}, {&curves.slits, Qt::DashLine}}) {
        for (const Curve& curve : *list) {
            const QPolygonF line = sheet.view.trace(curve);
            if (!line.boundingRect().adjusted(-2, -2, 2, 2).intersects(paper))
                continue;
            const bool isSettled = std::ranges::all_of(pointsOf(editor.sketch(), curve.id),
                                                       [&](const std::string& id) { return settled.contains(id); });
            if (selected.contains(curve.id))
                sheet.stroke(line, sheet.inks.selected, 1.6 * width, style);
            else
                sheet.stroke(line, isSettled ? sheet.inks.line : sheet.inks.free, list == &curves.guides ? 0.8 : width,
                             style);
        }
    }
}

void paintPoints(const Sheet& sheet, const SketchEditor& editor, const Sketch& sketch) {
    const Box visible = sheet.view.visible();
    const auto isVisible = [&](const auto& entry) { return visible.comesWithin(0, {entry.second, entry.second}); };
    constexpr std::ptrdiff_t mostPoints = 500; // More would bury the edges.
    const bool crowded = std::ranges::count_if(sketch.points, isVisible) > mostPoints;
    const std::set<std::string> selected(editor.selection().points.begin(), editor.selection().points.end());
    for (const auto& entry : sketch.points) {
        const bool isSelected = selected.contains(entry.first);
        if (!isVisible(entry) || (crowded && !isSelected))
            continue;
        const double half = isSelected ? 4 : 2.5;
        sheet.painter.fillRect(QRectF(sheet.view.pixel(entry.second) - QPointF(half, half), QSizeF(2 * half, 2 * half)),
                               isSelected                                                        ? sheet.inks.selected
                               : editor.document().check().freedom.settled.contains(entry.first) ? sheet.inks.line
                                                                                                 : sheet.inks.free);
    }
}

} // namespace

void paintSketch(const Sheet& sheet, const SketchEditor& editor, const std::vector<Annotation>& annotations,
                 const Triangulation* mesh, const StressEstimate* stress) {
    const CaseCheck& check = editor.document().check();
    const std::optional<SketchEditor::Trial>& trial = editor.trial();
    const OutlineCheck& drawn = trial ? trial->drawn : check.drawn;
    if (drawn.problems.empty())
        paintFace(sheet, drawn.outline);
    if (stress != nullptr && drawn.problems.empty())
        paintStress(sheet, *stress, drawn.outline);
    if (mesh != nullptr && !trial)
        paintMesh(sheet, *mesh);
    paintCurves(sheet, editor, trial ? trial->curves : editor.curves());
    for (const Annotation& annotation : annotations) {
        const Ids& selected = annotation.isConstraint ? editor.selection().constraints : editor.selection().edges;
        paintAnnotation(sheet, annotation,
                        std::ranges::count(selected, annotation.id) > 0 ? sheet.inks.selected
                        : annotation.isConstraint && check.freedom.conflicts.contains(annotation.id)
                            ? sheet.inks.problem
                            : sheet.inks.shade(0.7));
    }
    paintPoints(sheet, editor, trial ? trial->sketch : editor.sketch());
    if (stress != nullptr && drawn.problems.empty())
        paintStressMark(sheet, *stress);
    paintMarks(sheet, drawn.slivers, sheet.inks.doubt);
    paintMarks(sheet, drawn.problems, sheet.inks.problem);
}

} // namespace platecrack
