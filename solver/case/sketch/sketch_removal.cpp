#include "solver/case/sketch/sketch_removal.h"

#include "solver/case/sketch/constraint_rules.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

void eraseEdges(GroupedSketch& drawing, const std::set<std::string>& ids) {
    const auto from = [&](auto& entities) {
        std::erase_if(entities, [&](const auto& entry) { return ids.contains(entry.first); });
    };
    Sketch& sketch = drawing.sketch;
    from(sketch.lines);
    from(sketch.arcs);
    from(sketch.ellipticArcs);
    from(sketch.circles);
    from(sketch.fillets);
    from(sketch.slits);
    from(sketch.guides);
    for (auto& group : drawing.groups)
        std::erase_if(group.second, [&](const std::string& id) { return ids.contains(id); });
}

/// Drops the fillets, points and constraints that have lost what they belonged to.
void tidyUp(GroupedSketch& drawing) {
    Sketch& sketch = drawing.sketch;
    std::set<std::string> loose;
    for (const auto& [id, fillet] : sketch.fillets)
        if (edgesEndingAt(sketch, fillet.corner).size() < 2)
            loose.insert(id);
    eraseEdges(drawing, loose);
    std::set<std::string> used;
    for (const std::string& edge : edgeIds(sketch))
        for (const std::string& point : pointsOf(sketch, edge))
            used.insert(point);
    for (const auto& [id, constraint] : sketch.constraints)
        if (constraint.kind == Sketch::Constraint::Kind::Coincident && !constraint.edges.empty() &&
            fits(sketch, constraint))
            used.insert(constraint.points[0]); // Such as the corner of a chamfer.
    std::erase_if(sketch.points, [&](const auto& entry) { return !used.contains(entry.first); });
    std::erase_if(sketch.pointFormulas, [&](const auto& entry) { return !used.contains(entry.first); });
    std::erase_if(sketch.constraints, [&](const auto& entry) { return !fits(sketch, entry.second); });
}

/// Returns false unless the point lies between two lines whose other ends differ.
bool joinLinesAt(GroupedSketch& drawing, const std::string& point) {
    Sketch& sketch = drawing.sketch;
    const Ids sides = edgesEndingAt(sketch, point);
    if (sides.size() != 2 || !sketch.lines.contains(sides[0]) || !sketch.lines.contains(sides[1]))
        return false;
    const auto farEnd = [&](const std::string& id) {
        return sketch.lines.at(id).from == point ? sketch.lines.at(id).to : sketch.lines.at(id).from;
    };
    const Sketch::Line joined{farEnd(sides[0]), farEnd(sides[1])};
    if (joined.from == joined.to)
        return false;
    const Point along = sketch.points.at(joined.to) - sketch.points.at(joined.from);
    const bool staysStraight =
        std::abs(cross(along, sketch.points.at(point) - sketch.points.at(joined.from))) <= 1e-6 * dot(along, along);
    std::erase_if(sketch.constraints, [&](const auto& entry) {
        return std::ranges::count(entry.second.edges, sides[0]) > 0 &&
               (!staysStraight || entry.second.kind == Kind::Length || entry.second.kind == Kind::Equal);
    });
    sketch.lines.at(sides[0]) = joined;
    eraseEdges(drawing, {sides[1]});
    return true;
}

} // namespace

void eraseSelection(GroupedSketch& drawing, const Selection& selection) {
    Sketch& sketch = drawing.sketch;
    for (const std::string& id : selection.constraints)
        sketch.constraints.erase(id);
    eraseEdges(drawing, {selection.edges.begin(), selection.edges.end()});
    std::set<std::string> points(selection.points.begin(), selection.points.end());
    for (const std::string& point : selection.points)
        joinLinesAt(drawing, point);
    std::set<std::string> orphans;
    for (const std::string& edge : edgeIds(sketch))
        if (std::ranges::any_of(pointsOf(sketch, edge),
                                [&](const std::string& point) { return points.contains(point); }))
            orphans.insert(edge);
    eraseEdges(drawing, orphans);
    for (const std::string& point : points)
        sketch.points.erase(point);
    tidyUp(drawing);
}

void mergePoints(GroupedSketch& drawing, const std::string& kept, const std::string& dropped) {
    Sketch& sketch = drawing.sketch;
    const auto rename = [&](std::initializer_list<std::string*> ids) {
        for (std::string* id : ids)
            if (*id == dropped)
                *id = kept;
    };
    for (auto* lines : {&sketch.lines, &sketch.slits, &sketch.guides})
        for (auto& [id, line] : *lines)
            rename({&line.from, &line.to});
    for (auto& [id, arc] : sketch.arcs)
        rename({&arc.centre, &arc.from, &arc.to});
    for (auto& [id, ellipse] : sketch.ellipticArcs)
        rename({&ellipse.arc.centre, &ellipse.arc.from, &ellipse.arc.to});
    for (auto& [id, circle] : sketch.circles)
        rename({&circle.centre});
    for (auto& [id, fillet] : sketch.fillets)
        rename({&fillet.corner});
    for (auto& [id, constraint] : sketch.constraints)
        std::ranges::replace(constraint.points, dropped, kept);
    if (auto formulas = sketch.pointFormulas.extract(dropped))
        sketch.pointFormulas.try_emplace(kept, formulas.mapped());
    std::set<std::string> shrunk;
    for (const std::string& edge : edgeIds(sketch))
        if (endsOf(sketch, edge) == Ids{kept, kept})
            shrunk.insert(edge);
    eraseEdges(drawing, shrunk);
    tidyUp(drawing);
}

} // namespace platecrack
