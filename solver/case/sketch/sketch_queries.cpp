#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {

const Sketch::Line* lineOf(const Sketch& sketch, const std::string& id) {
    for (const auto* lines : {&sketch.lines, &sketch.slits, &sketch.guides})
        if (const auto found = lines->find(id); found != lines->end())
            return &found->second;
    return nullptr;
}

std::optional<Round> roundOf(const Sketch& sketch, const std::string& id) {
    if (const auto circle = sketch.circles.find(id); circle != sketch.circles.end())
        return Round{circle->second.centre, circle->second.radius};
    if (const auto arc = sketch.arcs.find(id); arc != sketch.arcs.end())
        return Round{arc->second.centre,
                     norm(sketch.points.at(arc->second.from) - sketch.points.at(arc->second.centre))};
    return std::nullopt;
}

Ids pointsOf(const Sketch& sketch, const std::string& edge) {
    const auto ofArc = [](const Sketch::Arc& arc) { return Ids{arc.from, arc.to, arc.centre}; };
    if (const Sketch::Line* line = lineOf(sketch, edge))
        return {line->from, line->to};
    if (sketch.arcs.contains(edge))
        return ofArc(sketch.arcs.at(edge));
    if (sketch.ellipticArcs.contains(edge))
        return ofArc(sketch.ellipticArcs.at(edge).arc);
    if (sketch.circles.contains(edge))
        return {sketch.circles.at(edge).centre};
    return sketch.fillets.contains(edge) ? Ids{sketch.fillets.at(edge).corner} : Ids();
}

Ids endsOf(const Sketch& sketch, const std::string& edge) {
    Ids points = pointsOf(sketch, edge);
    points.resize(points.size() < 2 ? 0 : 2);
    return points;
}

Ids edgeIds(const Sketch& sketch) {
    Ids ids;
    const auto add = [&](const auto& entities) {
        for (const auto& entry : entities)
            ids.push_back(entry.first);
    };
    add(sketch.lines);
    add(sketch.arcs);
    add(sketch.ellipticArcs);
    add(sketch.circles);
    add(sketch.fillets);
    add(sketch.slits);
    add(sketch.guides);
    return ids;
}

Ids edgesEndingAt(const Sketch& sketch, const std::string& point) {
    Ids ids;
    const auto add = [&](const auto& entities) {
        for (const auto& [id, entity] : entities)
            if (entity.from == point || entity.to == point)
                ids.push_back(id);
    };
    add(sketch.lines);
    add(sketch.arcs);
    return ids;
}

std::set<std::string> pinnedPoints(const Sketch& sketch) {
    std::set<std::string> pinned;
    for (const auto& entry : sketch.pointFormulas)
        pinned.insert(entry.first);
    for (const auto& [id, ellipse] : sketch.ellipticArcs)
        pinned.insert({ellipse.arc.centre, ellipse.arc.from, ellipse.arc.to});
    for (const auto& [id, constraint] : sketch.constraints)
        if (constraint.kind == Sketch::Constraint::Kind::Fixed)
            pinned.insert(constraint.points.begin(), constraint.points.end());
    return pinned;
}

std::string unusedId(const Sketch& sketch, const std::string& stem) {
    const auto isTaken = [&](std::size_t number) {
        const std::string id = stem + std::to_string(number);
        return sketch.points.contains(id) || sketch.constraints.contains(id) || !pointsOf(sketch, id).empty();
    };
    // Doubling and halving find the end of a run of numbers without walking along it.
    std::size_t taken = 0;
    std::size_t free = 1;
    while (isTaken(free)) {
        taken = free;
        free *= 2;
    }
    while (free - taken > 1)
        (isTaken((taken + free) / 2) ? taken : free) = (taken + free) / 2;
    return stem + std::to_string(free);
}

} // namespace platecrack
