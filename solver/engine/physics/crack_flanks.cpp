#include "solver/engine/physics/crack_flanks.h"

#include "solver/engine/mesh/straight_walk.h"

namespace platecrack {
namespace {

/// A switch would make the iteration cycle, so each condition comes in over a range.
struct Ramp {
    double from;
    double to;
    double at(double value) const { return std::clamp((value - from) / (to - from), 0.0, 1.0); }
};

/// In ℓ. Nearer the ridge, the drive is part of the cohesive law.
constexpr Ramp ridgeDistance{0.6, 1.1};
constexpr double farthestRidge = 3;
constexpr Ramp ridgeDamage{0.45, 0.65};
constexpr Ramp ridgeRise{0, 0.03};
/// A ridge beyond a valley is another crack's.
constexpr Ramp valleyDip{0.075, 0.15};

/// A search stands until the triangle's damage has changed, or its tension has turned, by this much.
constexpr double searchedDamage = 0.005;
constexpr double searchedAngle = 0.05;

double flankShare(const State& state, int triangle, Point across, double own, double lengthScale) {
    const Mesh& mesh = *state.mesh;
    double share = 0;
    for (const double side : {1.0, -1.0}) {
        double dip = 0;
        walkStraight(mesh, triangle, across * side, farthestRidge * lengthScale, [&](const Crossing& crossing) {
            const double damage = mesh.mean(state.damage, crossing.triangle);
            dip = std::max(dip, own - damage);
            if (damage > std::max(own, ridgeDamage.from))
                share = std::max(share, ridgeDistance.at(crossing.start / lengthScale) * ridgeDamage.at(damage) *
                                            ridgeRise.at(damage - own) * (1 - valleyDip.at(dip)));
            return dip < valleyDip.to && share < 1;
        });
    }
    return share;
}

} // namespace

void Flanks::beginStep(const State& state) {
    if (std::exchange(time_, state.time) >= state.time) // The last step was rejected.
        flanks_.clear();
    flanks_.resize(state.points.size());
    for (Flank& flank : flanks_)
        flank.share = 0;
}

void Flanks::follow(const Mesh& mesh) {
    inheritTriangles(mesh, flanks_);
}

void Flanks::renew(const State& state, int triangle) {
    Flank& flank = flanks_[triangle];
    if (flank.share == 1)
        return;
    const Tensor strain = state.points[triangle].elasticStrain + state.points[triangle].crackStrain;
    const Point across = halfway({strain.xx - strain.yy, 2 * strain.xy});
    const double damage = state.mesh->mean(state.damage, triangle);
    if (std::abs(damage - flank.damage) > searchedDamage || std::abs(cross(across, flank.across)) > searchedAngle)
        flank = {flank.share, flankShare(state, triangle, across, damage, lengthScale_), damage, across};
    flank.share = std::max(flank.share, flank.found);
}

} // namespace platecrack
