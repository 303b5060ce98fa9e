#include "solver/case/model/edge_roles.h"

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

} // namespace

EdgeRoles edgeRolesOf(const Case& plate, const Outline& outline) {
    const Chain mirrored = symmetryCurves(plate, outline);
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    EdgeRoles roles;
    if (plate.throttlingPath)
        roles.bore = curvesIn(plate.throttlingPath->bore, plate, outline);
    std::multimap<double, Chain> holes; // The largest first.
    for (const Chain& loop : outline.loops) {
        for (Chain& chain : chainsOf(loop, {mirrored.begin(), mirrored.end()})) {
            const double area = enclosedArea(chain, outline, mirrors);
            std::erase_if(chain, [&](int c) { return std::ranges::binary_search(roles.bore, c); });
            if (area < -1e-9 * outline.area)
                holes.emplace(area, chain);
            else
                roles.outer.insert(roles.outer.end(), chain.begin(), chain.end());
        }
    }
    for (const auto& [area, chain] : holes) {
        if (roles.bore.empty())
            roles.bore = chain;
        else if (!chain.empty())
            roles.holes.push_back(chain);
    }
    return roles;
}

} // namespace platecrack
