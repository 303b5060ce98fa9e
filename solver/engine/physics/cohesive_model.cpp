#include "solver/engine/physics/cohesive_model.h"

#include "solver/engine/physics/crack_opening.h"
#include "solver/engine/physics/thermal_stress_error.h"
#include "solver/support/phase_timer.h"

namespace platecrack {
namespace {

/// What is left of the stiffness keeps the pieces of a broken plate in place.
constexpr double mostSlack = 1e8;
/// A triangle turns to rubble once it has the compliance of this damage, and has opened by this many times the
/// strain with which it is compressed.
constexpr double rubbleDamage = 0.6;
constexpr double rubbleOpening = 16;
/// Rubble that has opened or slid by less than this strain is back in its place.
constexpr double seatedStrain = 0.008;
/// It fits only if the stress that it then takes up is at most ft plus this many times the compression round it.
constexpr double seatedMisfit = 10;
/// Rubble that was seated and crumbled again has to close to this share of that opening before its next try.
constexpr double seatRetry = 0.7;
/// A closing triangle is heading for its place if it will pass it within this share of its present strain.
constexpr double aimingError = 0.01;
/// Below this, tension counts only as far as the mean stress round the triangle has it too.
constexpr double settledDamage = 0.2;
/// A triangle with less damage, or less load on it, is not worth a search for the ridge beside it.
constexpr double faintFlank = 0.1;
constexpr double idleLoad = 0.05;
/// Each refinement costs some iterations, so after the first of a step only the urgent ones are made.
constexpr double refinedSlack = 0.2;
constexpr double urgentSlack = 0.6;
constexpr double refinedMargin = 1.4;
/// A change of g counts as this share of a change of damage. Faint damage that lags delays the first crack, and
/// spreads where it should gather into a band, which costs work. A cracked plate makes it up in its next step.
constexpr double firstShare = 0.45;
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
    triedSeats_.resize(state.points.size(), infinity);
    solved_ = state.damage;
    firstIteration_ = state.iterations;
    stiffnessShare_ = std::ranges::max(state.damage) > brokenDamage ? laterShare : firstShare;
    parallelFor(state.mesh->triangleCount(), [&](int t) {
        MaterialPoint& point = state.points[t];
        point.closed = false;
        if (point.isRubble && closesInPlace(state, t))
            point.isRubble = false;
    });
}

// Rubble that is pressed is squeezed out of its crack before it can be seen to fit. So a step that is heading straight
// back to where the faces parted begins with them seated.
bool CohesiveModel::closesInPlace(const State& state, int triangle) const {
    const Mesh& mesh = *state.mesh;
    const MaterialPoint& point = state.points[triangle];
    Tensor change;
    for (int k = 0; k < 3; ++k) {
        const int node = mesh.triangles[triangle][k];
        const Point move = state.displacement[node] - state.displacementBefore[node];
        const Point gradient = mesh.shape(triangle).gradients[k];
        change = change +
                 Tensor{gradient.x * move.x, gradient.y * move.y, (gradient.x * move.y + gradient.y * move.x) / 2, 0};
    }
    Tensor strain = point.elasticStrain + point.crackStrain;
    strain.zz = 0;
    const double breakingStrain = point.strength / point.young;
    const double way = std::clamp(-contract(strain, change) / (contract(change, change) + 1e-300), 0.0, 1.0);
    const Tensor nearest = strain + change * way;
    return (strain + change).trace() < breakingStrain &&
           std::sqrt(contract(nearest, nearest)) < breakingStrain + aimingError * std::sqrt(contract(strain, strain));
}

double CohesiveModel::meanCompliance(const State& state, int triangle) const {
    double compliance = 0;
    for (const int node : state.mesh->triangles[triangle])
        compliance += state.damage[node] > 0 ? law_.compliance(state.damage[node]) / 3 : 0;
    return compliance;
}

Weakening CohesiveModel::weakening(const State& state, int triangle) const {
    const MaterialPoint& point = state.points[triangle];
    const double compliance = meanCompliance(state, triangle);
    if (compliance == 0)
        return {point.young};
    return {point.young, {std::min(ductility(point) * compliance, mostSlack), point.isRubble ? 1.0 : 0.0}};
}

// The tolerance is a share of the strength, or of some times the way that is left to it. In rubble it is a share of
// the gap. With more, the drive would move in jumps that the iteration takes for changes of damage.
double CohesiveModel::reach(const MaterialPoint& point) const {
    const Tensor strain = point.elasticStrain + point.crackStrain;
    const double breaking = point.strength / point.young;
    if (point.isRubble)
        return tolerance_ * std::max(breaking, bandLeeway * (strain.xx + strain.yy));
    const Elasticity& elasticity = solids_[point.material].elasticity;
    const double wayLeft = breaking - elasticity.stress(elasticity.completed(strain), 1).principal()[0];
    return tolerance_ * std::max(breaking, (point.band.slack > 0 ? bandLeeway : soundLeeway) * wayLeft);
}

// A triangle that a crack crosses aslant is squeezed by the opening itself, and would prop the crack shut. As rubble
// it resists nothing but overlap. It then also drops any true compression along the crack, which would drive the crack
// on, so it must first have opened far beyond that strain. Faces that come back to where they parted fit together
// again, but only once in a step: a switch that turns freely both ways cycles.
void CohesiveModel::crumbleOrSeat(State& state, int triangle) {
    MaterialPoint& point = state.points[triangle];
    const auto isFaint = [&](int node) { return state.damage[node] < rubbleDamage; };
    if (!point.hasCrumbled && (std::ranges::all_of(state.mesh->triangles[triangle], isFaint) ||
                               meanCompliance(state, triangle) <= law_.compliance(rubbleDamage)))
        return;
    const auto [opening, squeeze, across] = (point.elasticStrain + point.crackStrain).principal();
    if (opening > rubbleOpening * std::max(-squeeze, 0.0) || (point.hasCrumbled && opening > seatedStrain)) {
        point.isRubble = point.hasCrumbled = true;
    } else if (point.isRubble && !point.closed && opening < seatRetry * triedSeats_[triangle] &&
               point.young * squeeze >
                   seatedMisfit * std::min(meanStress(state, triangle).principal()[1], 0.0) - point.strength) {
        point.isRubble = false;
        point.closed = true;
        triedSeats_[triangle] = std::max(opening, point.strength / point.young);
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
        double stress = openingStress(point.band, elasticity, elasticity.stress(strain, point.young));
        if (const double doubt = 1 - mesh.mean(state.damage, t) / settledDamage; doubt > 0 && stress > 0) {
            if (const double excess = stress - meanStress(state, t).principal()[0] * (1 + point.band.slack); excess > 0)
                stress -= doubt * std::min({excess, stress, thermalStressError(state, solids_[point.material], t)});
        }
        point.drive = std::max(hasCycled ? point.drive : 0, square(spareFlank(state, t, stress) / point.strength));
        loads_[t] = {ductility(point), point.drive};
    });
}

std::vector<RefinementRequest> CohesiveModel::refinements(const State& state) const {
    const Mesh& mesh = *state.mesh;
    const double finest = crackSize_ * length_;
    const double mostSlackUnrefined = state.iterations == firstIteration_ ? refinedSlack : urgentSlack;
    const auto isTooLarge = [&](int t) {
        const auto [a, b, c] = mesh.triangles[t];
        const double damage = std::max({state.damage[a], state.damage[b], state.damage[c]});
        return damage > 0 && 2 * mesh.shape(t).area > square(finest) &&
               loads_[t].ductility * damage > mostSlackUnrefined;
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
    triedSeats_.resize(mesh.triangles.size(), infinity);
    forEachPoint(state, changed_, [&](int t) { crumbleOrSeat(state, t); });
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
