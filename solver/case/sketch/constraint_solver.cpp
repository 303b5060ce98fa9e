#include "solver/case/sketch/constraint_solver.h"

#include "solver/case/sketch/clusters.h"
#include "solver/case/sketch/constraint_rules.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

/// Keeps the centre of each arc where it lay relative to the chord.
void carryArcs(Sketch& sketch, const Sketch& before, const Ids& arcs) {
    for (const std::string& id : arcs) {
        const Sketch::Arc& arc = sketch.arcs.at(id);
        const Point oldFrom = before.points.at(arc.from);
        const Point oldChord = before.points.at(arc.to) - oldFrom;
        const Point from = sketch.points.at(arc.from);
        const Point chord = sketch.points.at(arc.to) - from;
        if ((from == oldFrom && chord == oldChord) || oldChord == Point{})
            continue;
        const Point offset = (before.points.at(arc.centre) - oldFrom) * (1 / dot(oldChord, oldChord));
        sketch.points.at(arc.centre) =
            from + chord * dot(offset, oldChord) + perpendicular(chord) * cross(oldChord, offset);
    }
}

void restore(Sketch& sketch, const Sketch& before, const Cluster& cluster) {
    for (const std::string& id : cluster.points)
        sketch.points.at(id) = before.points.at(id);
    sketch.circles = before.circles;
}

/// Whether a line now points the other way, or has shrunk to nothing.
bool hasFlipped(const Sketch& sketch, const Sketch& before) {
    return std::ranges::any_of(sketch.lines, [&](const auto& entry) {
        const Sketch::Line& line = entry.second;
        const Point old = before.points.at(line.to) - before.points.at(line.from);
        return old != Point{} && dot(sketch.points.at(line.to) - sketch.points.at(line.from), old) <= 0;
    });
}

/// Takes the dimensions to their values in small steps, so that the drawing stays on its branch of the solution.
SlvsOutcome approach(Sketch& sketch, const Cluster& cluster, const SlvsOptions& options) {
    constexpr double mostSteps = 24;
    std::map<std::string, double> starts;
    double steps = 1;
    for (const auto& [id, value] : cluster.constraints) {
        if (!sketch.constraints.at(id).isDimension())
            continue;
        starts[id] = measure(sketch, sketch.constraints.at(id));
        steps = std::max(steps, std::ceil(std::min(mostSteps, std::abs(std::log(value / starts[id])) / 0.1)));
    }
    Cluster partway = cluster;
    for (int step = 1; step < steps; ++step) {
        for (const auto& [id, start] : starts)
            partway.constraints[id] = std::lerp(start, cluster.constraints.at(id), step / steps);
        if (!solveCluster(sketch, partway, {options.sides, options.pinned}).solved)
            break;
    }
    return solveCluster(sketch, cluster, options);
}

/// Scales the cluster along each changed length, so that points without dimensions make room.
void stretch(Sketch& sketch, const Cluster& cluster, const std::set<std::string>& pinned) {
    const auto anchor =
        std::ranges::find_if(cluster.points, [&](const std::string& id) { return pinned.contains(id); });
    const Sketch before = sketch;
    for (const auto& [id, value] : cluster.constraints) {
        const Sketch::Constraint& dimension = sketch.constraints.at(id);
        if (!dimension.isDimension() || dimension.kind >= Kind::Radius ||
            std::abs(measure(before, dimension) - value) < 1e-6 || !(measure(sketch, dimension) > 0))
            continue;
        const auto [from, to] = spanOf(sketch, dimension);
        const Point axis = dimension.kind == Kind::DistanceX   ? Point{1, 0}
                           : dimension.kind == Kind::DistanceY ? Point{0, 1}
                                                               : unit(to - from);
        const Point origin = anchor != cluster.points.end() ? sketch.points.at(*anchor) : from;
        const double growth = value / measure(sketch, dimension) - 1;
        for (const std::string& point : cluster.points)
            if (!pinned.contains(point))
                sketch.points.at(point) += axis * (growth * dot(sketch.points.at(point) - origin, axis));
    }
}

SlvsOutcome settle(Sketch& sketch, const Cluster& cluster, const SlvsOptions& options) {
    const Sketch& before = options.sides;
    SlvsOutcome outcome = approach(sketch, cluster, options);
    const auto hasMoved = [&](const std::string& id) { return sketch.points.at(id) != before.points.at(id); };
    if (outcome.solved && std::ranges::any_of(cluster.points, hasMoved) && hasFlipped(sketch, before)) {
        Sketch stretched = sketch;
        restore(stretched, before, cluster);
        stretch(stretched, cluster, options.pinned);
        if (approach(stretched, cluster, options).solved && !hasFlipped(stretched, before))
            sketch.points = stretched.points;
    }
    if (!outcome.solved)
        restore(sketch, before, cluster);
    return outcome;
}

Problem failureOf(const Cluster& cluster, const SlvsOutcome& outcome, const Sketch& sketch) {
    const std::string& first = outcome.culprits.empty() ? cluster.constraints.begin()->first : outcome.culprits.front();
    const Text message =
        outcome.tooLarge
            ? Text::tr(
                  "Constraints tie %1 points together, and about 1000 is the limit. Delete some of the constraints.")
                  .with(cluster.points.size())
            : Text::tr("These dimensions and constraints cannot all hold: %1. Change or delete one of them.")
                  .with(outcome.culprits.empty() ? first : joined(outcome.culprits));
    const Sketch::Constraint& constraint = sketch.constraints.at(first);
    return {
        "sketch.constraints." + first,
        message,
        {},
        sketch.points.at(constraint.points.empty() ? pointsOf(sketch, constraint.edges[0])[0] : constraint.points[0])};
}

/// The circles whose radius the constraints can change.
std::set<std::string> tiedCircles(const Sketch& sketch) {
    std::set<std::string> tied;
    for (const auto& [id, constraint] : sketch.constraints)
        tied.insert(constraint.edges.begin(), constraint.edges.end());
    return tied;
}

/// Each arc makes its two radii equal, but the last of those that go round a whole circle says nothing new.
int equationsOfArcs(const Sketch& sketch, const Ids& arcs, const std::set<std::string>& pinned) {
    std::map<std::pair<std::string, std::string>, std::string> leadsTo; // By centre and end.
    int equations = 0;
    for (const std::string& id : arcs) {
        const Sketch::Arc& arc = sketch.arcs.at(id);
        std::array ends{arc.from, arc.to};
        for (std::string& end : ends)
            while (leadsTo.contains({arc.centre, end}))
                end = leadsTo.at({arc.centre, end});
        if (ends[0] == ends[1])
            continue;
        leadsTo[{arc.centre, ends[0]}] = ends[1];
        equations += pinned.contains(arc.centre) && pinned.contains(arc.from) && pinned.contains(arc.to) ? 0 : 1;
    }
    return equations;
}

bool hasAllPoints(const Sketch& sketch) {
    for (const std::string& edge : edgeIds(sketch))
        for (const std::string& point : pointsOf(sketch, edge))
            if (!sketch.points.contains(point))
                return false;
    return true;
}

} // namespace

SketchFreedom solveSketch(Sketch& sketch) {
    SketchFreedom freedom;
    if (!hasAllPoints(sketch))
        return freedom; // The outline's check names the point.
    for (const auto& [id, constraint] : sketch.constraints)
        if (!fits(sketch, constraint))
            freedom.problems.push_back(
                {"sketch.constraints." + id,
                 Text::tr("This constraint needs %1 of the sketch. Mend its points and edges, or delete it.")
                     .with(subjectsOf(constraint.kind))});
    if (!freedom.problems.empty())
        return freedom;

    const Sketch before = sketch;
    const std::set<std::string> pinned = pinnedPoints(sketch);
    const Clusters clusters = clustersOf(sketch, pinned);
    const auto unknownsOf = [&](const Ids& points) {
        return 2 * static_cast<int>(
                       std::ranges::count_if(points, [&](const std::string& id) { return !pinned.contains(id); }));
    };
    freedom.settled = pinned;
    freedom.count =
        2 * static_cast<int>(sketch.points.size() - pinned.size()) - static_cast<int>(clusters.looseArcs.size());
    const std::set<std::string> tied = tiedCircles(sketch);
    for (const auto& [id, circle] : sketch.circles)
        freedom.count += circle.formula.empty() && !tied.contains(id) ? 1 : 0;
    for (const Cluster& cluster : clusters.tied) {
        // Arcs alone are not solved: ends that miss their circle are a slip to report, not to mend.
        if (cluster.constraints.empty()) {
            freedom.count -= equationsOfArcs(sketch, cluster.arcs, pinned);
            continue;
        }
        const SlvsOutcome outcome = settle(sketch, cluster, {before, pinned});
        freedom.count += outcome.freedom - unknownsOf(cluster.points);
        freedom.conflicts.insert(outcome.culprits.begin(), outcome.culprits.end());
        if (!outcome.solved)
            freedom.problems.push_back(failureOf(cluster, outcome, sketch));
        else if (outcome.freedom == 0)
            freedom.settled.insert(cluster.points.begin(), cluster.points.end());
    }
    carryArcs(sketch, before, clusters.looseArcs);
    return freedom;
}

bool dragPoints(Sketch& sketch, std::map<std::string, Point> targets) {
    if (!hasAllPoints(sketch) ||
        !std::ranges::all_of(sketch.constraints, [&](const auto& entry) { return fits(sketch, entry.second); }))
        return false;
    const std::set<std::string> pinned = pinnedPoints(sketch);
    const Clusters clusters = clustersOf(sketch, pinned);
    for (const std::string& id : clusters.looseArcs) {
        const Sketch::Arc& arc = sketch.arcs.at(id);
        if (const auto centre = targets.extract(arc.centre))
            for (const std::string& end : {arc.from, arc.to})
                targets.try_emplace(end, sketch.points.at(end) + centre.mapped() - sketch.points.at(arc.centre));
    }
    // An ellipse moves only as a whole.
    std::set<std::string> held = pinned;
    for (const auto& [id, ellipse] : sketch.ellipticArcs)
        if (const Ids points = pointsOf(sketch, id); std::ranges::all_of(points, [&](const std::string& point) {
                return targets.contains(point) && !sketch.pointFormulas.contains(point);
            }))
            for (const std::string& point : points)
                held.erase(point);
    std::erase_if(targets, [&](const auto& entry) { return held.contains(entry.first); });

    Sketch moved = sketch;
    for (const auto& [id, target] : targets)
        moved.points.at(id) = target;
    for (const Cluster& cluster : clusters.tied) {
        SlvsOptions options{sketch, pinned};
        std::ranges::copy_if(cluster.points, std::back_inserter(options.dragged),
                             [&](const std::string& id) { return targets.contains(id); });
        if (!options.dragged.empty() && !solveCluster(moved, cluster, options).solved)
            return false;
    }
    carryArcs(moved, sketch, clusters.looseArcs);
    sketch = std::move(moved);
    return true;
}

} // namespace platecrack
