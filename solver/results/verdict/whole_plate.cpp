#include "solver/results/verdict/whole_plate.h"

#include <set>

namespace platecrack {
namespace {

using Chain = std::vector<int>;

/// The runs of curves between the symmetry lines of a loop.
std::vector<Chain> chainsOf(Chain loop, const std::set<int>& mirrored) {
    std::rotate(loop.begin(), std::ranges::find_if(loop, [&](int c) { return mirrored.contains(c); }), loop.end());
    std::vector<Chain> chains(1);
    for (const int c : loop) {
        if (mirrored.contains(c))
            chains.emplace_back();
        else
            chains.back().push_back(c);
    }
    std::erase(chains, Chain());
    return chains;
}

/// The area between a chain and the mirrors that it ends on. It is negative round a hole, and zero between parallel
/// mirrors, which close nothing.
double enclosedArea(const Chain& chain, const Outline& outline, const std::vector<MirrorLine>& mirrors) {
    const Point from = outline.curves[chain.front()].from;
    const Point to = outline.curves[chain.back()].to;
    const auto gap = [](const MirrorLine& mirror, Point point) { return norm(mirror.reflect(point) - point); };
    const auto mirrorAt = [&](Point point) {
        return *std::ranges::min_element(mirrors, {}, [&](const MirrorLine& mirror) { return gap(mirror, point); });
    };
    Point pivot = from;
    if (!mirrors.empty() && norm(to - from) > 1e-6 * outline.box.diagonal() &&
        gap(mirrorAt(from), to) > 1e-6 * outline.box.diagonal()) {
        const Point along = perpendicular(mirrorAt(from).normal);
        const Point normal = mirrorAt(to).normal;
        if (std::abs(dot(along, normal)) < 1e-6)
            return 0;
        pivot = from + along * (dot(to - from, normal) / dot(along, normal));
    }
    double area = (cross(to, pivot) + cross(pivot, from)) / 2;
    for (const int c : chain)
        area += outline.curves[c].sweptArea();
    return area;
}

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
    const auto linesOf = [&](const Chain& chain) {
        std::vector<Polyline> lines;
        for (const int c : chain)
            lines.push_back(outline.curves[c].polyline());
        return lines;
    };
    PlateEdges edges;
    std::set<int> mirrored;
    for (const auto& [id, condition] : plate.conditions) {
        const Chain curves = curvesUnder(condition, plate, outline);
        if (condition.kind == Condition::Kind::Symmetry)
            mirrored.insert(curves.begin(), curves.end());
        else if (condition.isSupport())
            edges.fixtures[id] = linesOf(curves);
    }
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    const Chain named = plate.throttlingPath ? curvesIn(plate.throttlingPath->bore, plate, outline) : Chain();
    edges.bore = linesOf(named);
    std::multimap<double, Chain> holes; // The largest first.
    for (const Chain& loop : outline.loops) {
        for (Chain& chain : chainsOf(loop, mirrored)) {
            const double area = enclosedArea(chain, outline, mirrors);
            std::erase_if(chain, [&](int c) { return std::ranges::binary_search(named, c); });
            if (area < -1e-9 * outline.area)
                holes.emplace(area, chain);
            else
                std::ranges::move(linesOf(chain), std::back_inserter(edges.outer));
        }
    }
    for (const auto& [area, chain] : holes)
        (edges.bore.empty() ? edges.bore : edges.openings.emplace_back()) = linesOf(chain);
    for (const int c : outline.slits)
        edges.openings.push_back(linesOf({c}));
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
