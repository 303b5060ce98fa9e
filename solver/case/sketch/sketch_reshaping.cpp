#include "solver/case/sketch/sketch_reshaping.h"

#include "solver/case/model/case.h"
#include "solver/case/model/sketch_curves.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/support/text.h"

#include <utility>

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

void joinGroupsOf(EdgeGroups& groups, const Ids& parents, const std::string& child) {
    for (auto& [name, members] : groups)
        if (const Ids& held = members;
            std::ranges::all_of(parents, [&](const std::string& id) { return std::ranges::count(held, id) > 0; }))
            members.push_back(child);
}

Ids sidesOf(const Sketch& sketch, const std::string& corner) {
    Ids sides = edgesEndingAt(sketch, corner);
    if (sides.size() != 2)
        throw InputError({}, Text::tr("Choose a corner where two edges meet."));
    return sides;
}

/// Before a line is shortened: its length goes on as the distance between its old ends.
void releaseLength(Sketch& sketch, const std::string& line) {
    const Ids ends = endsOf(sketch, line);
    for (auto& [id, constraint] : sketch.constraints)
        if (constraint.kind == Kind::Length && constraint.edges == Ids{line})
            constraint = {Kind::Distance, ends, {}, constraint.value, constraint.formula};
    std::erase_if(sketch.constraints, [&](const auto& entry) {
        return entry.second.kind == Kind::Equal && std::ranges::count(entry.second.edges, line) > 0;
    });
}

std::string splitLine(Sketch& sketch, const std::string& id, const std::string& middle) {
    releaseLength(sketch, id);
    const LineKind kind = kindOfLine(sketch, id);
    Sketch::Line& line = linesOf(sketch, kind).at(id);
    const std::string end = std::exchange(line.to, middle);
    std::string rest = addLine(sketch, middle, end, kind);
    // A line that something holds stays straight. A free one may be bent at the new point.
    const std::set<std::string> pinned = pinnedPoints(sketch);
    if (pinned.contains(line.from) || pinned.contains(end) ||
        std::ranges::any_of(sketch.constraints,
                            [&](const auto& entry) { return std::ranges::count(entry.second.edges, id) > 0; }))
        noteConstraint(sketch, {Kind::Parallel, {}, {id, rest}});
    return rest;
}

std::string splitCircle(Sketch& sketch, const std::string& id, const std::string& middle) {
    const Sketch::Circle circle = sketch.circles.extract(id).mapped();
    const std::string opposite = addPoint(sketch, sketch.points.at(circle.centre) * 2 - sketch.points.at(middle));
    sketch.arcs[id] = {circle.centre, opposite, middle};
    std::string rest = unusedId(sketch, "arc");
    sketch.arcs[rest] = {circle.centre, middle, opposite};
    if (!circle.formula.empty())
        noteConstraint(sketch, {Kind::Radius, {}, {id}, circle.radius, circle.formula});
    return rest;
}

std::string splitArc(Sketch& sketch, const std::string& id, const std::string& middle) {
    std::string rest = unusedId(sketch, "arc");
    if (sketch.arcs.contains(id)) {
        (sketch.arcs[rest] = sketch.arcs.at(id)).from = middle;
        sketch.arcs.at(id).to = middle;
    } else {
        (sketch.ellipticArcs[rest] = sketch.ellipticArcs.at(id)).arc.from = middle;
        sketch.ellipticArcs.at(id).arc.to = middle;
    }
    return rest;
}

class Mirroring {
public:
    Mirroring(GroupedSketch& drawing, const std::string& axis, bool ties)
        : drawing_(drawing), sketch_(drawing.sketch), axis_(axis), ties_(ties),
          tolerance_(curvesOf(sketch_).tolerance) {
        const Point from = sketch_.points.at(lineOf(sketch_, axis)->from);
        mirror_ = {from, perpendicular(unit(sketch_.points.at(lineOf(sketch_, axis)->to) - from))};
    }

    void add(const std::string& id) {
        const Ids points = pointsOf(sketch_, id);
        const bool onAxis =
            std::ranges::all_of(points, [&](const std::string& point) { return image(point) == point; });
        if (onAxis && sketch_.lines.contains(id)) {
            sketch_.guides.insert(sketch_.lines.extract(id));
            for (auto& group : drawing_.groups)
                std::erase(group.second, id);
        } else if (!onAxis || points.size() == 3) {
            joinGroupsOf(drawing_.groups, {id}, copy(id, points));
        }
    }

private:
    std::string image(const std::string& id) {
        if (images_.contains(id))
            return images_.at(id);
        const Point place = mirror_.reflect(sketch_.points.at(id));
        if (norm(place - sketch_.points.at(id)) <= tolerance_)
            return images_[id] = id;
        images_[id] = addPoint(sketch_, place);
        if (ties_)
            noteConstraint(sketch_, {Kind::Symmetric, {id, images_[id]}, {axis_}});
        return images_[id];
    }

    std::string copy(const std::string& id, const Ids& points) {
        if (lineOf(sketch_, id) != nullptr)
            return addLine(sketch_, image(points[0]), image(points[1]), kindOfLine(sketch_, id));
        if (sketch_.circles.contains(id)) {
            std::string twin = addCircle(sketch_, image(points[0]), sketch_.circles.at(id).radius);
            if (ties_)
                noteConstraint(sketch_, {Kind::Equal, {}, {id, twin}});
            return twin;
        }
        std::string twin = unusedId(sketch_, sketch_.fillets.contains(id) ? "fillet" : "arc");
        if (sketch_.fillets.contains(id)) {
            (sketch_.fillets[twin] = sketch_.fillets.at(id)).corner = image(points[0]);
        } else if (const Sketch::Arc arc{image(points[2]), image(points[1]), image(points[0])};
                   sketch_.arcs.contains(id)) {
            sketch_.arcs[twin] = arc;
        } else {
            const Sketch::EllipticArc& ellipse = sketch_.ellipticArcs.at(id);
            const Point axis =
                mirror_.reflect(mirror_.point + towards(ellipse.angleDegrees * radiansPerDegree)) - mirror_.point;
            sketch_.ellipticArcs[twin] = {arc, ellipse.semiAxes, std::atan2(axis.y, axis.x) / radiansPerDegree};
        }
        return twin;
    }

    GroupedSketch& drawing_;
    Sketch& sketch_;
    std::string axis_;
    bool ties_;
    double tolerance_;
    MirrorLine mirror_;
    std::map<std::string, std::string> images_;
};

} // namespace

void addFillet(GroupedSketch& drawing, const std::string& corner, double radius, const std::string& formula) {
    Sketch& sketch = drawing.sketch;
    const Ids sides = sidesOf(sketch, corner);
    const std::size_t problems = curvesOf(sketch).problems.size();
    const auto old = std::ranges::find(sketch.fillets, corner, [](const auto& entry) { return entry.second.corner; });
    const std::string id = old != sketch.fillets.end() ? old->first : unusedId(sketch, "fillet");
    if (old == sketch.fillets.end())
        joinGroupsOf(drawing.groups, sides, id);
    sketch.fillets[id] = {corner, radius, formula};
    if (const std::vector<Problem> now = curvesOf(sketch).problems; now.size() > problems)
        throw InputError({}, now.back().message);
}

void addChamfer(GroupedSketch& drawing, const std::string& corner, double setback, const std::string& formula) {
    Sketch& sketch = drawing.sketch;
    const Ids sides = sidesOf(sketch, corner);
    if (std::ranges::any_of(sketch.fillets, [&](const auto& entry) { return entry.second.corner == corner; }))
        throw InputError({}, Text::tr("This corner has a fillet. Delete the fillet first."));
    Ids ends;
    for (const std::string& side : sides) {
        if (!sketch.lines.contains(side))
            throw InputError({}, Text::tr("A chamfer needs a corner of two lines."));
        releaseLength(sketch, side);
        Sketch::Line& line = sketch.lines.at(side);
        const Point along = sketch.points.at(line.from == corner ? line.to : line.from) - sketch.points.at(corner);
        if (!(setback > 0 && setback < norm(along)))
            throw InputError({}, Text::tr("The chamfer does not fit. Use a size below %1 mm.").with(norm(along)));
        ends.push_back(addPoint(sketch, sketch.points.at(corner) + unit(along) * setback));
        (line.from == corner ? line.from : line.to) = ends.back();
        noteConstraint(sketch, {Kind::Coincident, {corner}, {side}});
        noteConstraint(sketch, {Kind::Distance, {corner, ends.back()}, {}, setback, formula});
    }
    joinGroupsOf(drawing.groups, sides, addLine(sketch, ends[0], ends[1]));
}

std::string splitEdge(GroupedSketch& drawing, const std::string& edge, Point place) {
    Sketch& sketch = drawing.sketch;
    const SketchCurves curves = curvesOf(sketch);
    const Curve* curve = curves.find(edge);
    if (curve == nullptr || sketch.fillets.contains(edge))
        throw InputError({}, Text::tr("A fillet cannot be split. Choose a line, an arc or a circle."));
    place = curve->project(place);
    const Ids ends = endsOf(sketch, edge);
    if (!ends.empty() && std::min(norm(place - curve->from), norm(place - curve->to)) <= 10 * curves.tolerance)
        throw InputError({}, Text::tr("This is the end of the edge. Choose a place between its ends."));
    std::string middle = addPoint(sketch, place);
    const std::string rest = lineOf(sketch, edge) != nullptr ? splitLine(sketch, edge, middle)
                             : ends.empty()                  ? splitCircle(sketch, edge, middle)
                                                             : splitArc(sketch, edge, middle);
    for (auto& [id, constraint] : sketch.constraints) {
        const auto leavesFarEnd = [&](const std::string& other) {
            return other != edge && std::ranges::count(endsOf(sketch, other), ends[1]) > 0;
        };
        if (constraint.kind == Kind::Tangent && !ends.empty() && std::ranges::any_of(constraint.edges, leavesFarEnd))
            std::ranges::replace(constraint.edges, edge, rest);
    }
    joinGroupsOf(drawing.groups, {edge}, rest);
    return middle;
}

void mirrorEdges(GroupedSketch& drawing, const Ids& edges, const std::string& axis) {
    if (lineOf(drawing.sketch, axis) == nullptr)
        throw InputError({}, Text::tr("Choose a line or a guide to mirror in."));
    constexpr std::size_t mostTiedEdges = 100; // More would make dragging slow.
    Mirroring mirroring(drawing, axis, edges.size() <= mostTiedEdges);
    for (const std::string& id : edges)
        mirroring.add(id);
    if (std::ranges::count(edges, axis) == 0 && drawing.sketch.lines.contains(axis) &&
        std::ranges::all_of(endsOf(drawing.sketch, axis),
                            [&](const std::string& end) { return edgesEndingAt(drawing.sketch, end).size() > 2; }))
        mirroring.add(axis);
}

} // namespace platecrack
