#include "solver/engine/simulation/crack_tracking.h"

#include "solver/case/model/edge_roles.h"
#include "solver/engine/physics/spalling.h"
#include "solver/engine/simulation/crack_extraction.h"
#include "solver/engine/simulation/crack_gauging.h"
#include "solver/engine/simulation/crack_growth.h"
#include "solver/engine/simulation/crack_line.h"
#include "solver/engine/simulation/plate_rim.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

namespace platecrack {

CrackTracker::CrackTracker(const Case& plate, const Outline& outline)
    : plate_(plate), outline_(outline), rule_(crackRuleOf(plate, outline)), bore_(edgeRolesOf(plate, outline).bore) {}

std::string CrackTracker::fixtureAt(Point origin) const {
    for (const auto& [id, condition] : plate_.conditions)
        if (condition.kind == Condition::Kind::Fixed || condition.kind == Condition::Kind::Displacement ||
            condition.onlyPushes())
            for (const int c : curvesUnder(condition, plate_, outline_))
                if (norm(outline_.curves[c].project(origin) - origin) < fixtureReach(plate_.fracture))
                    return id;
    return {};
}

std::vector<Crack> CrackTracker::cracksIn(const State& state, std::vector<Crack> earlier, double since) const {
    const PhaseTimer timer("crack extraction");
    const std::vector<Crack> found = extractCracks(state, rule_);
    if (found.empty() && earlier.empty())
        return {};
    const Mesh& mesh = *state.mesh;
    const PlateRim rim(state, rule_.mirrorCurves);
    const std::vector<int> chips = parallelSelect(mesh.triangleCount(), [&](int t) { return state.points[t].isFreed; });
    Box chipBox;
    for (const int t : chips)
        for (const int node : mesh.triangles[t])
            chipBox.include(mesh.nodes[node]);
    const auto isNearChips = [&](Point place) {
        return !chips.empty() && chipBox.comesWithin(rule_.rimDepth, {place, place});
    };
    const auto isAtChip = [&](Point place) {
        return isNearChips(place) && std::ranges::any_of(chips, [&](int t) {
                   return std::ranges::all_of(mesh.shape(t).gradients, [&](Point gradient) {
                       return dot(gradient, place - mesh.centre(t)) > -1.0 / 3 - 1e-6;
                   });
               });
    };
    const auto isAtOrBehindChip = [&](Point place, double depth) {
        if (!isNearChips(place))
            return false;
        const PlateRim::Nearest side = rim.nearest(place);
        return (side.isBehindChip && side.distance <= depth) || isAtChip(place);
    };
    const auto isInRubble = [&](Point place) { return isAtOrBehindChip(place, rule_.rimDepth); };
    const auto isOnEdge = [&](Point place) {
        return rim.nearest(place).distance <= (rule_.goesByOpening ? rule_.edgeReach / 2 : rule_.edgeReach) ||
               isAtChip(place) ||
               (!chips.empty() && norm(nearestOnCurves(place, bore_, outline_).first - place) <= rule_.edgeReach / 2);
    };
    // The surface behind a chip is the flank of the crack that freed it.
    const auto mouthOf = [&](Point place) {
        return isAtOrBehindChip(place, halfBand * rule_.lengthScale)
                   ? std::optional(nearestOnCurves(place, bore_, outline_).first)
                   : std::nullopt;
    };
    growCracks(earlier, found, rule_, {since, state.time, isOnEdge, isInRubble, mouthOf});
    gaugeCracks(earlier, state, rule_.lengthScale);
    for (Crack& crack : earlier) {
        crack.fixture = fixtureAt(crack.origin);
        const double distance =
            std::min(rim.distanceToChips(crack.path.front()), rim.distanceToChips(crack.path.back()));
        crack.gapToChips = std::max(distance - halfBand * rule_.lengthScale, rule_.edgeReach);
    }
    return earlier;
}

} // namespace platecrack
