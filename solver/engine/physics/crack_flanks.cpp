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

} // namespace

double flankShare(const State& state, int triangle, double lengthScale) {
    const Mesh& mesh = *state.mesh;
    const Tensor strain = state.points[triangle].elasticStrain + state.points[triangle].crackStrain;
    const Point across = towards(std::atan2(2 * strain.xy, strain.xx - strain.yy) / 2);
    const double own = mesh.mean(state.damage, triangle);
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

} // namespace platecrack
