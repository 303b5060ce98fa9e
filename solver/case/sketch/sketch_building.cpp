#include "solver/case/sketch/sketch_building.h"

#include "solver/case/sketch/constraint_rules.h"
#include "solver/case/sketch/constraint_solver.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

constexpr double leastLength = 1e-6;

} // namespace

std::string addPoint(Sketch& sketch, Point place) {
    std::string id = unusedId(sketch, "p");
    sketch.points[id] = place;
    return id;
}

LineKind kindOfLine(const Sketch& sketch, const std::string& id) {
    return sketch.lines.contains(id) ? LineKind::Edge : sketch.slits.contains(id) ? LineKind::Slit : LineKind::Guide;
}

std::map<std::string, Sketch::Line>& linesOf(Sketch& sketch, LineKind kind) {
    return kind == LineKind::Edge ? sketch.lines : kind == LineKind::Slit ? sketch.slits : sketch.guides;
}

std::string addLine(Sketch& sketch, const std::string& from, const std::string& to, LineKind kind) {
    if (norm(sketch.points.at(to) - sketch.points.at(from)) < leastLength)
        throw InputError({}, Text::tr("A line needs two different points."));
    std::string id = unusedId(sketch, kind == LineKind::Edge ? "line" : kind == LineKind::Slit ? "slit" : "guide");
    linesOf(sketch, kind)[id] = {from, to};
    return id;
}

std::optional<Point> centreThrough(Point a, Point b, Point c) {
    const Point u = b - a;
    const Point v = c - a;
    if (std::abs(cross(u, v)) <= 1e-6 * norm(u) * norm(v))
        return std::nullopt;
    return a + perpendicular(u * dot(v, v) - v * dot(u, u)) * (0.5 / cross(u, v));
}

std::string addArc(Sketch& sketch, const std::string& from, const std::string& to, Point through) {
    const Point start = sketch.points.at(from);
    const Point end = sketch.points.at(to);
    const std::optional<Point> centre = centreThrough(start, through, end);
    if (!centre)
        throw InputError({}, Text::tr("The three points lie on one line. Choose a point beside it."));
    const bool counterClockwise = cross(through - start, end - start) > 0;
    std::string id = unusedId(sketch, "arc");
    sketch.arcs[id] = {addPoint(sketch, *centre), counterClockwise ? from : to, counterClockwise ? to : from};
    return id;
}

std::string addCircle(Sketch& sketch, const std::string& centre, double radius) {
    if (!(radius >= leastLength))
        throw InputError({}, Text::tr("A circle needs a radius above zero."));
    std::string id = unusedId(sketch, "circle");
    sketch.circles[id] = {centre, radius};
    return id;
}

Ids addRectangle(Sketch& sketch, const std::string& corner, const std::string& opposite) {
    const Point a = sketch.points.at(corner);
    const Point b = sketch.points.at(opposite);
    if (std::min(std::abs(b.x - a.x), std::abs(b.y - a.y)) < leastLength)
        throw InputError({}, Text::tr("A rectangle needs a width and a height. Choose the opposite corner."));
    const std::array corners{corner, addPoint(sketch, {b.x, a.y}), opposite, addPoint(sketch, {a.x, b.y})};
    Ids sides;
    for (std::size_t side = 0; side < corners.size(); ++side) {
        sides.push_back(addLine(sketch, corners[side], corners[(side + 1) % 4]));
        noteConstraint(sketch, {side % 2 == 0 ? Kind::Horizontal : Kind::Vertical, {}, {sides.back()}});
    }
    return sides;
}

Ids addCurves(Sketch& sketch, const std::vector<Curve>& curves, LineKind kind) {
    const auto tidy = [](double value) { return std::round(value * 1e9) / 1e9 + 0.0; };
    const auto newPoint = [&](Point place) { return addPoint(sketch, {tidy(place.x), tidy(place.y)}); };
    Ids ends;
    const auto endAt = [&](Point place) {
        const auto known = std::ranges::find_if(
            ends, [&](const std::string& id) { return norm(sketch.points.at(id) - place) < leastLength; });
        return known != ends.end() ? *known : ends.emplace_back(newPoint(place));
    };
    Ids ids;
    for (Curve curve : curves) {
        if (curve.sweep < 0)
            curve.reverse();
        const Point semiAxes{tidy(norm(curve.firstAxis)), tidy(norm(curve.secondAxis))};
        if (curve.isStraight()) {
            const std::string from = endAt(curve.from);
            ids.push_back(addLine(sketch, from, endAt(curve.to), kind));
        } else if (norm(curve.to - curve.from) < leastLength) {
            ids.push_back(addCircle(sketch, newPoint(curve.centre), semiAxes.x));
        } else if (const Sketch::Arc arc{newPoint(curve.centre), endAt(curve.from), endAt(curve.to)};
                   curve.isCircular()) {
            sketch.arcs[ids.emplace_back(unusedId(sketch, "arc"))] = arc;
        } else {
            sketch.ellipticArcs[ids.emplace_back(unusedId(sketch, "ellipse"))] = {
                arc, semiAxes, std::atan2(curve.firstAxis.y, curve.firstAxis.x) / radiansPerDegree};
        }
    }
    return ids;
}

std::string noteConstraint(Sketch& sketch, const Sketch::Constraint& constraint) {
    std::string id = unusedId(sketch, nameOf(constraint.kind));
    sketch.constraints[id] = constraint;
    return id;
}

std::string addConstraint(Sketch& sketch, const Sketch::Constraint& constraint) {
    if (!fits(sketch, constraint))
        throw InputError({}, Text::tr("Select %1.").with(subjectsOf(constraint.kind)));
    if (constraint.isDimension() &&
        !(constraint.value >= leastLength && (constraint.kind != Kind::Angle || constraint.value < 180 - leastLength)))
        throw InputError({}, Text::tr("This dimension would be zero, or a straight angle. Use a constraint such as "
                                      "coincident, horizontal or parallel."));
    Sketch trial = sketch;
    const SketchFreedom before = solveSketch(trial);
    if (!before.problems.empty())
        throw InputError({}, before.problems.front().message);
    // The solver does not find its way from two points on the same side of the line.
    if (constraint.kind == Kind::Symmetric) {
        const std::size_t follower = before.settled.contains(constraint.points[1]) ? 0 : 1;
        const auto [foot, leader] =
            spanOf(trial, {Kind::Distance, {constraint.points[1 - follower]}, constraint.edges});
        dragPoints(trial, {{constraint.points[follower], foot * 2 - leader}});
    }
    std::string id = noteConstraint(trial, constraint);
    const SketchFreedom after = solveSketch(trial);
    const bool collapses = std::ranges::any_of(edgeIds(trial), [&](const std::string& edge) {
        const Ids ends = endsOf(trial, edge);
        return !ends.empty() && norm(trial.points.at(ends[0]) - trial.points.at(ends[1])) <
                                    1e-4 * norm(sketch.points.at(ends[0]) - sketch.points.at(ends[1]));
    });
    if (!after.problems.empty() || collapses)
        throw InputError(
            {},
            Text::tr("This cannot hold together with the other dimensions and constraints. Delete one of them first."));
    if (after.count >= before.count)
        throw InputError(
            {}, Text::tr("Other dimensions, constraints or formulas already settle this. Change one of them instead."));
    sketch = std::move(trial);
    return id;
}

bool tryConstraint(Sketch& sketch, const Sketch::Constraint& constraint) {
    try {
        addConstraint(sketch, constraint);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace platecrack
