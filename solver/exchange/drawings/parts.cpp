#include "solver/exchange/drawings/parts.h"

#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/plane_curves.h"

#include <optional>

namespace platecrack {
namespace {

/// Tells inside from outside by the sides that a ray to the right crosses.
class RingInterior {
public:
    RingInterior(const EdgeNetwork& network, const Ring& ring) : tree_(trace(network, ring)) {}

    bool holds(Point point, Effort& effort) const {
        const std::vector<int> near = tree_.near({point, {infinity, point.y}}, 0);
        effort.spend(near.size() + 5);
        const auto crossings = std::ranges::count_if(near, [&](int side) {
            const auto [low, high] = sides_[side];
            return point.y < high.y && cross(high - low, point - low) > 0;
        });
        return crossings % 2 == 1;
    }

private:
    std::vector<Box> trace(const EdgeNetwork& network, const Ring& ring) {
        std::vector<Box> boxes;
        for (const int e : ring.edges) {
            const std::vector<Point> points = network.edges[e].curve.polyline();
            for (std::size_t i = 1; i < points.size(); ++i) {
                const bool rises = points[i - 1].y < points[i].y;
                sides_.emplace_back(points[rises ? i - 1 : i], points[rises ? i : i - 1]);
                boxes.push_back(boxOf(straightCurve(points[i - 1], points[i])));
            }
        }
        return boxes;
    }

    std::vector<std::pair<Point, Point>> sides_; ///< The lower end comes first.
    BoxTree tree_;
};

/// Whether some of about 64 points round the ring are on the given side.
bool reaches(const EdgeNetwork& network, const Ring& ring, const RingInterior& other, bool inside, Effort& effort) {
    const int steps = std::max(1, 64 / static_cast<int>(ring.edges.size()));
    for (const int e : ring.edges)
        for (int step = 0; step < steps; ++step)
            if (other.holds(network.edges[e].curve.at((step + 0.5) / steps), effort) == inside)
                return true;
    return false;
}

void nest(const EdgeNetwork& network, std::vector<Ring>& rings, Effort& effort) {
    std::vector<Box> boxes(rings.size());
    std::ranges::transform(rings, boxes.begin(), &Ring::box);
    const BoxTree tree(boxes);
    std::vector<std::optional<RingInterior>> interiors(rings.size());
    for (int r = 0; r < std::ssize(rings); ++r) {
        const std::vector<int> near = tree.near(rings[r].box, 0);
        effort.spend(near.size());
        for (auto other = near.rbegin(); other != near.rend() && rings[r].parent < 0; ++other) {
            if (*other >= r)
                continue;
            if (!interiors[*other])
                interiors[*other].emplace(network, rings[*other]);
            if (!reaches(network, rings[r], *interiors[*other], true, effort))
                continue;
            const bool overlapsHole =
                rings[*other].parent >= 0 && reaches(network, rings[r], *interiors[*other], false, effort);
            rings[r].parent = overlapsHole ? rings[*other].parent : *other;
            rings[r].depth = rings[rings[r].parent].depth + 1;
        }
    }
}

} // namespace

std::vector<Ring> findRings(const EdgeNetwork& network, Effort& effort) {
    std::vector<Ring> rings;
    for (std::vector<int>& edges : network.connected(network.closedEdges(), true)) {
        Ring& ring = rings.emplace_back(Ring{std::move(edges)});
        for (const int e : ring.edges)
            ring.box = united(ring.box, boxOf(network.edges[e].curve));
    }
    // A ring's box is larger than that of any ring inside it.
    std::ranges::stable_sort(rings, std::greater(), [](const Ring& ring) {
        return (ring.box.high.x - ring.box.low.x) * (ring.box.high.y - ring.box.low.y);
    });
    nest(network, rings, effort);
    return rings;
}

std::vector<std::size_t> likelyOutlines(const std::vector<Ring>& rings) {
    std::vector<bool> holdsOthers(rings.size());
    for (const Ring& ring : rings)
        if (ring.parent >= 0)
            holdsOthers[ring.parent] = true;
    std::vector<std::size_t> outlines;
    for (std::size_t r = 0; r < rings.size(); ++r)
        if (rings[r].depth % 2 == 0 || holdsOthers[r])
            outlines.push_back(r);
    return outlines;
}

std::vector<LoopRole> rolesOf(const std::vector<Ring>& rings, std::size_t outline, const LoopRoles& chosen) {
    using enum LoopRole;
    std::vector<bool> holdsAChoice(rings.size());
    for (const auto& [ring, role] : chosen)
        for (int above = rings[ring].parent; above >= 0 && (role == Hole || role == Region);
             above = rings[above].parent)
            holdsAChoice[above] = true;
    std::vector<LoopRole> roles(rings.size(), Nothing);
    std::vector<bool> holdsMaterial(rings.size());
    for (std::size_t r = 0; r < rings.size(); ++r) {
        const bool liesInMaterial = rings[r].parent >= 0 && holdsMaterial[rings[r].parent];
        if (r == outline)
            roles[r] = Outline;
        else if (chosen.contains(r))
            roles[r] = chosen.at(r) == Outline ? Nothing : chosen.at(r);
        else if (liesInMaterial && !holdsAChoice[r])
            roles[r] = Hole;
        holdsMaterial[r] = r == outline || (liesInMaterial && roles[r] != Hole);
    }
    return roles;
}

} // namespace platecrack
