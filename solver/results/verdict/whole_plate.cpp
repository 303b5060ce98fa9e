#include "solver/results/verdict/whole_plate.h"

#include "solver/case/model/edge_roles.h"

namespace platecrack {
namespace {

Box boxRound(const Polyline& line) {
    Box box;
    for (const Point point : line)
        box.include(point);
    return box;
}

double gapOfSegments(Point a, Point b, Point c, Point d) {
    if (cross(b - a, c - a) * cross(b - a, d - a) < 0 && cross(d - c, a - c) * cross(d - c, b - c) < 0)
        return 0;
    return std::min({distanceToSegment(a, c, d), distanceToSegment(b, c, d), distanceToSegment(c, a, b),
                     distanceToSegment(d, a, b)});
}

} // namespace

Polyline Placement::place(Polyline line) const {
    for (Point& point : line)
        point = place(point);
    return line;
}

std::vector<Placement> placementsOf(const std::vector<MirrorLine>& mirrors) {
    std::vector<Placement> placements(1);
    for (std::size_t m = 0; m < std::min<std::size_t>(2, mirrors.size()); ++m) {
        const MirrorLine direction{{}, mirrors[m].normal};
        for (const Placement& each : std::vector(placements))
            placements.push_back(
                {mirrors[m].reflect(each.origin), direction.reflect(each.x), direction.reflect(each.y)});
    }
    return placements;
}

PlateEdges edgesOf(const Case& plate, const Outline& outline) {
    const auto linesOf = [&](const std::vector<int>& curves) {
        std::vector<Polyline> lines(curves.size());
        std::ranges::transform(curves, lines.begin(), [&](int c) { return outline.curves[c].polyline(); });
        return lines;
    };
    const EdgeRoles roles = edgeRolesOf(plate, outline);
    PlateEdges edges{linesOf(roles.outer), linesOf(roles.bore), {}, {}};
    std::ranges::transform(roles.holes, std::back_inserter(edges.openings), linesOf);
    for (const int slit : outline.slits)
        edges.openings.push_back(linesOf({slit}));
    for (const auto& [id, condition] : plate.conditions)
        if (condition.isSupport() && condition.kind != Condition::Kind::Symmetry)
            edges.fixtures[id] = linesOf(curvesUnder(condition, plate, outline));
    return edges;
}

double gapBetween(const Polyline& line, const std::vector<Polyline>& others, double limit) {
    const Box box = boxRound(line);
    double least = infinity;
    for (const Polyline& other : others) {
        if (!box.comesWithin(limit, boxRound(other)))
            continue;
        for (std::size_t i = 0; i < line.size() && least > 0; ++i)
            for (std::size_t j = 0; j < other.size(); ++j)
                least = std::min(least,
                                 gapOfSegments(line[i > 0 ? i - 1 : 0], line[i], other[j > 0 ? j - 1 : 0], other[j]));
    }
    if (least > limit)
        return infinity;
    return least;
}

} // namespace platecrack
