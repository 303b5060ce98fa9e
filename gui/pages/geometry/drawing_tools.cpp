#include "gui/common/widgets/labels.h"
#include "gui/pages/geometry/tool.h"
#include "solver/case/sketch/constraint_inference.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_reshaping.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

/// What is typed is meant as it is. What is clicked may miss a tangent by a little.
void inferFor(GroupedSketch& drawing, const Ids& edges, const Pick& pick) {
    inferConstraints(drawing, edges, pick.isTyped ? 1e-3 : 3 * radiansPerDegree);
}

/// The point that was picked, or a new one. On an edge, it divides that edge if asked to.
std::string pointAt(GroupedSketch& drawing, const Pick& pick, bool dividesEdge) {
    Sketch& sketch = drawing.sketch;
    if (sketch.points.contains(pick.point))
        return pick.point;
    if (dividesEdge && !pick.edge.empty()) {
        // The picked edge may just have been divided for the other end.
        const SketchCurves curves = curvesOf(sketch);
        for (const Curve& curve : curves.edges)
            if (!sketch.fillets.contains(curve.id) && norm(curve.project(pick.place) - pick.place) <= curves.tolerance)
                return splitEdge(drawing, curve.id, pick.place);
    }
    return addPoint(sketch, pick.place);
}

void paintDraft(const Sheet& sheet, const QPolygonF& line, const Pick& pointer, const QString& note) {
    sheet.stroke(line, sheet.inks.selected, 1.6);
    sheet.painter.drawText(sheet.view.pixel(pointer.place) + QPointF(14, -10), note);
}

class LineTool : public Tool {
public:
    LineTool(SketchEditor& sketchEditor, LineKind kind) : Tool(sketchEditor), kind_(kind) {}

    QString prompt() const override {
        return picks.empty() ? tr("Click where the line starts, or type x; y.")
                             : tr("Click the next point, or type x; y, @dx; dy or length < angle. Esc ends.");
    }

    void press(const Pick& pick) override {
        if (picks.empty())
            return picks.push_back(pick);
        Pick end = pick;
        const bool added = editor.apply(tr("Draw a line"), [&](GroupedSketch& drawing) {
            const std::string from = pointAt(drawing, picks[0], kind_ != LineKind::Guide);
            end.point = pointAt(drawing, pick, kind_ != LineKind::Guide);
            const std::string line = addLine(drawing.sketch, from, end.point, kind_);
            if (const Point along = pick.place - picks[0].place; along.x == 0 || along.y == 0)
                noteConstraint(drawing.sketch, {along.y == 0 ? Kind::Horizontal : Kind::Vertical, {}, {line}});
            const bool isSlanted = pick.sizes.size() == 2 && pick.sizes[0].value * pick.sizes[1].value != 0;
            for (std::size_t i = 0; i < pick.sizes.size(); ++i)
                tryConstraint(drawing.sketch, isSlanted ? pick.sizes[i].as(i == 0 ? Kind::DistanceX : Kind::DistanceY,
                                                                           {from, end.point}, {})
                                                        : pick.sizes[i].as(Kind::Length, {}, {line}));
            if (kind_ == LineKind::Edge)
                inferFor(drawing, {line}, pick);
            end.place = drawing.sketch.points.at(end.point);
        });
        if (added)
            picks.assign(kind_ == LineKind::Edge && pick.point.empty() && pick.edge.empty() ? 1 : 0, end);
    }

    bool takeSize(const TypedSize& size, const Pick& pointer) override {
        if (picks.empty() || pointer.place == picks[0].place)
            return false;
        const Point end = picks[0].place + unit(pointer.place - picks[0].place) * size.value;
        press({.exact = end, .onGrid = end, .place = end, .sizes = {size}});
        return true;
    }

    void paint(const Sheet& sheet, const Pick& pointer) const override {
        if (picks.empty())
            return;
        const Point along = pointer.place - picks[0].place;
        paintDraft(
            sheet, sheet.view.trace(std::vector{picks[0].place, pointer.place}), pointer,
            tr("%1 mm, %2°")
                .arg(shownNumber(norm(along), 5), shownNumber(std::atan2(along.y, along.x) / radiansPerDegree, 3)));
    }

private:
    LineKind kind_;
};

class ArcTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return picks.empty()       ? tr("Click one end of the arc.")
               : picks.size() == 1 ? tr("Click the other end.")
                                   : tr("Click a point on the arc, or type its radius.");
    }

    void press(const Pick& pick) override {
        if (picks.size() < 2)
            return picks.push_back(pick);
        if (editor.apply(tr("Draw an arc"), [&](GroupedSketch& drawing) {
                const std::string from = pointAt(drawing, picks[0], true);
                const std::string arc = addArc(drawing.sketch, from, pointAt(drawing, picks[1], true), pick.place);
                if (!pick.sizes.empty() && !pick.isTyped)
                    tryConstraint(drawing.sketch, pick.sizes[0].as(Kind::Radius, {}, {arc}));
                inferFor(drawing, {arc}, pick);
            }))
            picks.clear();
    }

    bool takeSize(const TypedSize& size, const Pick& pointer) override {
        if (picks.size() < 2)
            return false;
        const Point half = (picks[1].place - picks[0].place) * 0.5;
        if (!(size.value >= norm(half))) {
            emit editor.refused(tr("The radius must be at least %1 mm.").arg(shownNumber(norm(half), 6)));
            return true;
        }
        const double rise = std::copysign(size.value - std::sqrt(square(size.value) - dot(half, half)),
                                          cross(half, pointer.exact - picks[0].place));
        const Point top = picks[0].place + half + perpendicular(unit(half)) * rise;
        press({.exact = top, .onGrid = top, .place = top, .sizes = {size}});
        return true;
    }

    void paint(const Sheet& sheet, const Pick& pointer) const override {
        if (picks.empty())
            return;
        Curve arc{{}, {}, picks[0].place, picks.size() == 1 ? pointer.place : picks[1].place};
        const std::optional<Point> centre = centreThrough(arc.from, pointer.place, arc.to);
        if (centre) {
            if (cross(pointer.place - arc.from, arc.to - arc.from) < 0)
                arc.reverse();
            arc.bend(*centre, arc.from - *centre, norm(arc.from - *centre));
        }
        paintDraft(sheet, sheet.view.trace(arc), pointer,
                   centre ? tr("R %1").arg(shownNumber(norm(arc.firstAxis))) : QString());
    }
};

class CircleTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return picks.empty() ? tr("Click the centre, or type x; y.")
                             : tr("Click a point on the circle, or type its radius.");
    }

    void press(const Pick& pick) override {
        if (picks.empty())
            picks.push_back(pick);
        else
            add({norm(pick.place - picks[0].place)}, false);
    }

    bool takeSize(const TypedSize& size, const Pick& /*pointer*/) override {
        if (picks.empty())
            return false;
        add(size, true);
        return true;
    }

    void paint(const Sheet& sheet, const Pick& pointer) const override {
        if (picks.empty() || pointer.place == picks[0].place)
            return;
        Curve circle{{}, {}, pointer.place, pointer.place};
        const Point radius = pointer.place - picks[0].place;
        circle.bend(picks[0].place, radius, norm(radius));
        paintDraft(sheet, sheet.view.trace(circle), pointer, tr("R %1").arg(shownNumber(norm(radius))));
    }

private:
    void add(const TypedSize& radius, bool isTyped) {
        if (editor.apply(tr("Draw a circle"), [&](GroupedSketch& drawing) {
                const std::string id = addCircle(drawing.sketch, pointAt(drawing, picks[0], false), radius.value);
                if (isTyped)
                    noteConstraint(drawing.sketch, radius.as(Kind::Radius, {}, {id}));
                inferConstraints(drawing, {id});
            }))
            picks.clear();
    }
};

class RectangleTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return picks.empty() ? tr("Click one corner, or type x; y.")
                             : tr("Click the opposite corner, or type @width; height.");
    }

    void press(const Pick& pick) override {
        if (picks.empty())
            return picks.push_back(pick);
        if (editor.apply(tr("Draw a rectangle"), [&](GroupedSketch& drawing) {
                const std::string corner = pointAt(drawing, picks[0], false);
                const Ids sides = addRectangle(drawing.sketch, corner, pointAt(drawing, pick, false));
                for (std::size_t i = 0; i < 2 && pick.sizes.size() == 2; ++i)
                    tryConstraint(drawing.sketch, pick.sizes[i].as(Kind::Length, {}, {sides[i]}));
                inferConstraints(drawing, sides);
            }))
            picks.clear();
    }

    void paint(const Sheet& sheet, const Pick& pointer) const override {
        if (picks.empty())
            return;
        const Point size = pointer.place - picks[0].place;
        paintDraft(sheet, QRectF(sheet.view.pixel(picks[0].place), sheet.view.pixel(pointer.place)), pointer,
                   tr("%1 × %2 mm").arg(shownNumber(std::abs(size.x), 5), shownNumber(std::abs(size.y), 5)));
    }
};

} // namespace

std::unique_ptr<Tool> makeDrawingTool(ToolKind kind, SketchEditor& editor) {
    switch (kind) {
    case ToolKind::Arc:
        return std::make_unique<ArcTool>(editor);
    case ToolKind::Circle:
        return std::make_unique<CircleTool>(editor);
    case ToolKind::Rectangle:
        return std::make_unique<RectangleTool>(editor);
    default:
        return std::make_unique<LineTool>(editor, kind == ToolKind::Guide  ? LineKind::Guide
                                                  : kind == ToolKind::Slit ? LineKind::Slit
                                                                           : LineKind::Edge);
    }
}

} // namespace platecrack
