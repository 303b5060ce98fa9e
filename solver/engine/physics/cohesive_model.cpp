#include "solver/engine/physics/cohesive_model.h"

#include "solver/engine/physics/crack_opening.h"
#include "solver/engine/physics/thermal_stress_error.h"
#include "solver/support/phase_timer.h"

namespace platecrack {
namespace {

/// What is left of the stiffness keeps the pieces of a broken plate in place.
constexpr double mostSlack = 1e8;
/// A triangle turns to rubble once it has the compliance of this damage, and has opened by this many times the
/// strain with which it is compressed. With a larger factor, slanted triangles prop the crack shut. With a smaller one,
/// true compression is lost, and a crack runs round the hot bore. It was chosen on the reference plate.
constexpr double rubbleDamage = 0.6;
constexpr double rubbleOpening = 16;
/// In mm, about the size of a coarse grain. Faces that have ridden up so far have cleared their roughness. Without this
/// limit, each triangle of rubble would push the next some times further, and fling the nodes out of a crack's mouth.
constexpr double roughness = 2;
/// Of its modulus, which lets the nodes of a lost chip follow the plate.
constexpr double lostStiffness = 1e-6;
/// Below this, tension counts only as far as the mean stress round the triangle has it too.
constexpr double settledDamage = 0.2;
/// A triangle with less damage, or less load on it, is not worth a search for the ridge beside it.
constexpr double faintFlank = 0.1;
constexpr double idleLoad = 0.05;
constexpr double refinedSlack = 0.2;
constexpr double refinedMargin = 1.4;
/// A change of g counts as this share of a change of damage. Faint damage that lags delays the first crack, and
/// spreads where it should gather into a band, which costs work. A cracked plate makes it up in its next step.
constexpr double firstShare = 0.47;
constexpr double laterShare = 0.1;
constexpr double soundLeeway = 10;
constexpr double bandLeeway = 4;

} // namespace

CohesiveModel::CohesiveModel(const Case& plate, std::stop_token stop)
    : law_(plate.fracture.softening), length_(plate.fracture.lengthScale), crackSize_(plate.mesh.crackSize),
      tolerance_(plate.solver.damageTolerance), solids_(solidsOf(plate)),
      damage_(plate.fracture, tolerance_, std::move(stop)), flanks_(length_) {}

// A band opens between flanks that hold it sideways, so its modulus Ē is that of a strain in one direction.
double CohesiveModel::ductility(const MaterialPoint& point) const {
    const double modulus = solids_[point.material].elasticity.stiffness(point.young).xx;
    return 4 * modulus * point.toughness / (std::numbers::pi * length_ * square(point.strength));
}

void CohesiveModel::beginStep(State& state) {
    flanks_.beginStep(state);
    solved_ = state.damage;
    stiffnessShare_ = std::ranges::max(state.damage) > brokenDamage ? laterShare : firstShare;
}

// Compliances in series add up, so a triangle takes the mean of q. With the mean of d, a crack would cost a sixth too
// much and jam as it opens. The price is that one broken node parts all its triangles: a band along a row of nodes
// costs a little too little, and one across the rows a little too much.
double CohesiveModel::meanCompliance(const State& state, int triangle) const {
    double compliance = 0;
    for (const int node : state.mesh->triangles[triangle])
        compliance += state.damage[node] > 0 ? law_.compliance(state.damage[node]) / 3 : 0;
    return compliance;
}

Weakening CohesiveModel::weakening(const State& state, int triangle) const {
    const MaterialPoint& point = state.points[triangle];
    if (point.isLost)
        return {lostStiffness * point.young};
    const double compliance = meanCompliance(state, triangle);
    if (compliance == 0)
        return {point.young};
    const double friction = point.isWorn ? 0 : solids_[point.material].material.crackFriction;
    return {point.young,
            {std::min(ductility(point) * compliance, mostSlack), point.isRubble ? confinementFor(friction) : 0.0}};
}

// The tolerance is a share of the strength, or of some times the way that is left to it. In rubble it is a share of
// the gap. With more, the drive would move in jumps that the iteration takes for changes of damage.
double CohesiveModel::reach(const MaterialPoint& point) const {
    const Tensor strain = point.elasticStrain + point.crackStrain;
    const double breaking = point.strength / point.young;
    if (point.isLost)
        return 1;
    if (point.isRubble)
        return tolerance_ * std::max(breaking, bandLeeway * (strain.xx + strain.yy));
    const Elasticity& elasticity = solids_[point.material].elasticity;
    const double wayLeft = breaking - elasticity.stress(elasticity.completed(strain), 1).principal()[0];
    return tolerance_ * std::max(breaking, (point.band.slack > 0 ? bandLeeway : soundLeeway) * wayLeft);
}

// A triangle that a crack crosses aslant is squeezed by the opening itself, and would prop the crack shut. As rubble
// it does not. It then also drops any true compression along the crack, which would drive the crack on, so it must
// first have opened far beyond that strain.
void CohesiveModel::crumble(State& state, int triangle) const {
    MaterialPoint& point = state.points[triangle];
    if (point.isRubble &&
        point.crackStrain.principal()[0] * std::sqrt(2 * state.mesh->shape(triangle).area) > roughness)
        point.isWorn = true;
    const auto isFaint = [&](int node) { return state.damage[node] < rubbleDamage; };
    if (point.normal != Point() || std::ranges::all_of(state.mesh->triangles[triangle], isFaint) ||
        meanCompliance(state, triangle) <= law_.compliance(rubbleDamage))
        return;
    const Tensor strain = point.elasticStrain + point.crackStrain;
    if (const auto [opening, squeeze, across] = strain.principal(); opening > rubbleOpening * std::max(-squeeze, 0.0)) {
        point.isRubble = true;
        point.normal = halfway({strain.xx - strain.yy, 2 * strain.xy});
    }
}

void CohesiveModel::averageStresses(const State& state) {
    const Mesh& mesh = *state.mesh;
    weightedStresses_.resize(mesh.triangles.size());
    nodalStresses_.resize(mesh.nodes.size());
    isChanged_.assign(mesh.nodes.size(), 0);
    for (const int t : changed_)
        for (const int node : mesh.triangles[t])
            isChanged_[node] = 1;
    forEachPoint(state, changed_, [&](int t) {
        const MaterialPoint& point = state.points[t];
        weightedStresses_[t] =
            solids_[point.material].elasticity.stress(point.elasticStrain, point.modulus * mesh.shape(t).area);
    });
    parallelFor(mesh.nodeCount(), [&](int node) {
        if (isChanged_[node] == 0)
            return;
        Tensor sum;
        for (const int corner : mesh.corners(node))
            sum = sum + weightedStresses_[corner / 3];
        nodalStresses_[node] = sum * (1 / (3 * mesh.nodeArea(node)));
    });
}

Tensor CohesiveModel::meanStress(const State& state, int triangle) const {
    const auto [a, b, c] = state.mesh->triangles[triangle];
    return (nodalStresses_[a] + nodalStresses_[b] + nodalStresses_[c]) * (1.0 / 3);
}

// Damage of d lowers the strength by about √q′, which a flank gets back.
double CohesiveModel::spareFlank(const State& state, int triangle, double stress) {
    const double damage = state.mesh->mean(state.damage, triangle);
    if (damage == 0)
        return stress;
    const MaterialPoint& point = state.points[triangle];
    const double slope = law_.complianceSlope(damage);
    if (damage > faintFlank && square(stress * point.band.intact() / point.strength) * slope > idleLoad)
        flanks_.renew(state, triangle);
    const double share = flanks_.share(triangle);
    return stress * std::sqrt(1 - share + share / slope);
}

// The error of single triangles in a steep gradient of temperature cancels in their mean, and must not start a crack.
double CohesiveModel::discountThermalError(const State& state, int triangle, double stress) const {
    const MaterialPoint& point = state.points[triangle];
    const double doubt = 1 - state.mesh->mean(state.damage, triangle) / settledDamage;
    if (doubt <= 0 || stress <= 0)
        return stress;
    const double excess = stress - meanStress(state, triangle).principal()[0] * (1 + point.band.slack);
    if (excess <= 0)
        return stress;
    return stress - doubt * std::min({excess, stress, thermalStressError(state, solids_[point.material], triangle)});
}

void CohesiveModel::drive(State& state, std::vector<int> changed, bool hasCycled) {
    const PhaseTimer timer("damage");
    const Mesh& mesh = *state.mesh;
    changed_ = std::move(changed);
    averageStresses(state);
    flanks_.follow(mesh);
    loads_.resize(mesh.triangles.size());
    forEachPoint(state, changed_, [&](int t) {
        MaterialPoint& point = state.points[t];
        const Elasticity& elasticity = solids_[point.material].elasticity;
        const Tensor strain = elasticity.completed(point.elasticStrain + point.crackStrain);
        double stress =
            point.isFreed ? 0 : openingStress(point.band, elasticity, elasticity.stress(strain, point.young));
        stress = spareFlank(state, t, discountThermalError(state, t, stress));
        point.drive = std::max(hasCycled ? point.drive : 0, square(stress / point.strength));
        loads_[t] = {ductility(point), point.drive};
    });
}

std::vector<RefinementRequest> CohesiveModel::refinements(const State& state) const {
    const Mesh& mesh = *state.mesh;
    const double finest = crackSize_ * length_;
    const auto isTooLarge = [&](int t) {
        const auto [a, b, c] = mesh.triangles[t];
        const double damage = std::max({state.damage[a], state.damage[b], state.damage[c]});
        return damage > 0 && !state.points[t].isFreed && 2 * mesh.shape(t).area > square(finest) &&
               loads_[t].ductility * damage > refinedSlack;
    };
    std::vector<RefinementRequest> requests;
    for (const int t : parallelSelect(mesh.triangleCount(), isTooLarge))
        requests.push_back({t, finest, refinedMargin * length_});
    return requests;
}

Peak CohesiveModel::solve(State& state) {
    const PhaseTimer timer("damage");
    const Mesh& mesh = *state.mesh;
    const int known = static_cast<int>(loads_.size());
    inheritTriangles(mesh, loads_);
    isChanged_.resize(mesh.nodes.size(), 1);
    for (int t = known; t < mesh.triangleCount(); ++t) {
        for (const int part : {t, mesh.triangleParents[t]}) {
            loads_[part].ductility = ductility(state.points[part]);
            for (const int node : mesh.triangles[part])
                isChanged_[node] = 1;
        }
    }
    before_ = state.damage;
    interpolateNodes(mesh, nodalStresses_);
    damage_.solve(state, loads_, parallelSelect(mesh.nodeCount(), [&](int node) {
                      return isChanged_[node] != 0 || state.damage[node] != solved_[node];
                  }));
    solved_ = state.damage;
    forEachPoint(state, changed_, [&](int t) { crumble(state, t); });
    ++state.iterations;
    return parallelPeak(mesh.nodeCount(), [&](int node) {
        const double d = state.damage[node];
        if (d > settledDamage && state.breaking[node].order == infinity)
            state.breaking[node].order = state.iterations - d;
        if (d == before_[node])
            return 0.0;
        const auto intact = [&](double damage) {
            return 1 / (1 + loads_[mesh.corners(node).front() / 3].ductility * law_.compliance(damage));
        };
        return std::max(std::abs(d - before_[node]), std::abs(intact(d) - intact(before_[node])) * stiffnessShare_);
    });
}

void CohesiveModel::endStep(State& state, double duration) const {
    parallelFor(state.mesh->nodeCount(), [&](int node) {
        Breaking& breaking = state.breaking[node];
        if (breaking.time < infinity)
            return;
        if (const double excess = state.opening[node] - leastCrackOpening; excess > 0) {
            const double share = excess / std::max(state.opening[node] - state.widestOpening[node], 1.01 * excess);
            breaking = {state.time - share * duration, std::min(breaking.order, state.iterations)};
        } else if (state.damage[node] > brokenDamage) {
            breaking = {state.time, std::min(breaking.order, state.iterations)};
        }
    });
}

std::vector<double> CohesiveModel::loads(const State& state) const {
    std::vector<double> loads(state.points.size());
    std::ranges::transform(state.points, loads.begin(),
                           [](const MaterialPoint& point) { return std::sqrt(std::min(point.drive, 1.0)); });
    return loads;
}

} // namespace platecrack
