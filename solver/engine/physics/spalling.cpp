#include "solver/engine/physics/spalling.h"

#include "solver/case/model/edge_roles.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <utility>

namespace platecrack {
namespace {

/// In ℓ. The rubble of a single crack is narrower than this disc.
constexpr double discRadius = 1.25;
/// In radii of the disc. A smaller patch is the mouth of a crack, and no chip.
constexpr double smallestChip = 3.5;
/// Rubble holds a chip while it is pressed by this share of the strength, which is far above the solver's noise.
constexpr double holdingPressure = 0.1;

/// The triangles that can be reached from a start, across sides, through those that are allowed.
template <class Allowed>
std::vector<int> flood(const Mesh& mesh, int start, std::vector<char>& isSeen, const Allowed& isAllowed) {
    std::vector<int> reached;
    const auto visit = [&](int t) {
        if (t >= 0 && std::exchange(isSeen[t], 1) == 0 && isAllowed(t))
            reached.push_back(t);
    };
    visit(start);
    for (std::size_t next = 0; next < reached.size(); ++next) // NOLINT(modernize-loop-convert): it grows
        for (const int other : mesh.neighbours[reached[next]])
            visit(other);
    return reached;
}

/// The surface of what is not loose, with its mirror images, sorted by x.
std::vector<Point> firmSurface(const Mesh& mesh, const std::vector<char>& loose,
                               const std::vector<MirrorLine>& mirrors) {
    std::vector<Point> surface;
    for (int t = 0; t < mesh.triangleCount(); ++t)
        for (int k = 0; k < 3 && loose[t] == 0; ++k)
            if (const int other = mesh.neighbours[t][k]; other < 0 || loose[other] != 0)
                surface.push_back(mesh.nodes[mesh.triangles[t][(k + 1) % 3]]);
    for (const MirrorLine& mirror : mirrors)
        for (const Point point : std::vector(surface))
            surface.push_back(mirror.reflect(point));
    std::ranges::sort(surface, {}, &Point::x);
    return surface;
}

/// Whether a disc can cover the place and keep clear of the surface.
bool discFits(Point place, double radius, const std::vector<Point>& surface) {
    std::vector<Point> near;
    std::copy_if(std::ranges::lower_bound(surface, place.x - 2 * radius, {}, &Point::x),
                 std::ranges::lower_bound(surface, place.x + 2 * radius, {}, &Point::x), std::back_inserter(near),
                 [&](Point point) { return std::abs(point.y - place.y) < 2 * radius; });
    constexpr int directions = 24;
    for (int i = 0; i <= directions; ++i) {
        const Point centre = place + towards(2 * std::numbers::pi * i / directions) * (i == 0 ? 0 : radius);
        if (std::ranges::none_of(near, [&](Point point) { return norm(point - centre) < radius; }))
            return true;
    }
    return false;
}

} // namespace

Spalling::Spalling(const Case& plate, const Outline& outline)
    : outline_(outline), solids_(solidsOf(plate)), mirrors_(mirrorLines(plate, outline)),
      bore_(edgeRolesOf(plate, outline).bore), edges_(outline.curves.size(), Edge::Holding),
      radius_(discRadius * plate.fracture.lengthScale) {
    for (const int curve : bore_)
        edges_[curve] = Edge::Bore;
    for (const auto& [id, condition] : plate.conditions)
        if (!condition.isThermal())
            for (const int curve : curvesUnder(condition, plate, outline))
                edges_[curve] = condition.kind == Condition::Kind::Symmetry ? Edge::Mirror : Edge::Holding;
}

bool Spalling::isOnBore(const Mesh& mesh, int triangle) const {
    return std::ranges::any_of(mesh.neighbours[triangle], [&](int other) {
        return other < 0 && edges_[Topology::boundarySide(other)] == Edge::Bore;
    });
}

bool Spalling::isPressed(const MaterialPoint& point) const {
    const Tensor stress = solids_[point.material].elasticity.stress(point.elasticStrain, point.modulus);
    return stress.principal()[1] < -holdingPressure * point.strength;
}

// A piece that is wider behind than at its front, like the stone of an arch, is held by its neighbours.
bool Spalling::isKeyedIn(const Mesh& mesh, const std::vector<int>& piece) const {
    const auto wayOut = [&](Point place) { return nearestOnCurves(place, bore_, outline_).first - place; };
    std::vector<Point> places(piece.size());
    std::ranges::transform(piece, places.begin(), [&](int t) { return mesh.centre(t); });
    Point way;
    double front = infinity;
    for (const Point place : places) {
        way += wayOut(place);
        front = std::min(front, norm(wayOut(place)));
    }
    const Point sideways = perpendicular(towards(std::atan2(way.y, way.x)));
    Box whole;
    Box mouth;
    for (const Point place : places) {
        whole.include({dot(place, sideways), 0});
        if (norm(wayOut(place)) < front + radius_)
            mouth.include({dot(place, sideways), 0});
    }
    return whole.diagonal() > mouth.diagonal() + radius_;
}

Spalling::Marks Spalling::withChips(const Mesh& mesh, Marks parted) const {
    const auto isHeld = [&](int t) {
        return std::ranges::any_of(mesh.neighbours[t], [&](int other) {
            return other < 0 && edges_[Topology::boundarySide(other)] == Edge::Holding;
        });
    };
    Marks isSeen = parted;
    for (int start = 0; start < mesh.triangleCount(); ++start) {
        const std::vector<int> piece = flood(mesh, start, isSeen, [](int) { return true; });
        if (!piece.empty() && std::ranges::none_of(piece, isHeld) && !isKeyedIn(mesh, piece))
            for (const int t : piece)
                parted[t] = 1;
    }
    return parted;
}

void Spalling::sweep(State& state, const Marks& loose, bool MaterialPoint::*flag) const {
    const Mesh& mesh = *state.mesh;
    const std::vector<Point> surface = firmSurface(mesh, loose, mirrors_);
    const auto isReached = [&](int t) {
        return state.points[t].*flag || (loose[t] != 0 && discFits(mesh.centre(t), radius_, surface));
    };
    Marks isSeen(loose.size());
    for (const int start : parallelSelect(mesh.triangleCount(), [&](int t) { return isOnBore(mesh, t); })) {
        const std::vector<int> patch = flood(mesh, start, isSeen, isReached);
        Box box;
        for (const int t : patch)
            box.include(mesh.centre(t));
        if (!patch.empty() && box.diagonal() > smallestChip * radius_)
            for (const int t : patch)
                state.points[t].*flag = true;
    }
}

void Spalling::update(State& state) const {
    const PhaseTimer timer("crack extraction");
    const Mesh& mesh = *state.mesh;
    const auto hasBroken = [&](int t) { return isOnBore(mesh, t) && state.points[t].isRubble; };
    if (parallelSelect(mesh.triangleCount(), hasBroken).empty())
        return;
    const auto looseIf = [&](const auto& isParted) {
        Marks parted(state.points.size());
        parallelFor(mesh.triangleCount(), [&](int t) { parted[t] = isParted(state.points[t]) ? 1 : 0; });
        return withChips(mesh, std::move(parted));
    };
    sweep(state, looseIf([](const MaterialPoint& point) { return point.isRubble || point.isLost; }),
          &MaterialPoint::isFreed);
    if (std::ranges::any_of(state.points, [](const MaterialPoint& point) { return point.isFreed && !point.isLost; })) {
        Marks loose =
            looseIf([&](const MaterialPoint& point) { return point.isLost || (point.isRubble && !isPressed(point)); });
        for (int t = 0; t < mesh.triangleCount(); ++t)
            loose[t] = loose[t] != 0 && state.points[t].isFreed ? 1 : 0;
        sweep(state, loose, &MaterialPoint::isLost);
    }
    for (int t = 0; t < mesh.triangleCount(); ++t)
        if (state.points[t].isFreed)
            for (const int node : mesh.triangles[t])
                if (state.isAmongChips(node))
                    state.widestOpening[node] = 0;
}

double Spalling::lostArea(const State& state) const {
    const int parts = 1 << std::min<std::size_t>(mirrors_.size(), 2);
    return parts * parallelSum(state.mesh->triangleCount(),
                               [&](int t) { return state.points[t].isLost ? state.mesh->shape(t).area : 0; });
}

std::pair<Point, int> nearestOnCurves(Point place, const std::vector<int>& curves, const Outline& outline) {
    const int curve =
        std::ranges::min(curves, {}, [&](int c) { return norm(outline.curves[c].project(place) - place); });
    return {outline.curves[curve].project(place), curve};
}

} // namespace platecrack
