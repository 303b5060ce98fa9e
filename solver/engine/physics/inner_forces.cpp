#include "solver/engine/physics/inner_forces.h"

#include "solver/engine/physics/not_converged.h"

#include <numeric>

namespace platecrack {
namespace {

constexpr double mostLaggingGrowth = 0.02;

template <class... Values>
std::array<float, sizeof...(Values)> narrowed(Values... values) {
    return {static_cast<float>(values)...};
}

/// xx, yy and 2 xy, from the gradients of a triangle's second and third corner.
std::array<double, 3> strainOf(const std::vector<Point>& displacement, const Triangle& nodes,
                               const std::array<float, 4>& gradients) {
    const Point second = displacement[nodes[1]] - displacement[nodes[0]];
    const Point third = displacement[nodes[2]] - displacement[nodes[0]];
    const Point alongX = second * gradients[0] + third * gradients[2];
    const Point alongY = second * gradients[1] + third * gradients[3];
    return {alongX.x, alongY.y, alongX.y + alongY.x};
}

std::vector<int> flagged(const Flags& flags) {
    std::vector<int> indices(flags.size() + 1);
    std::size_t count = 0;
    for (std::size_t i = 0; i < flags.size(); ++i) {
        indices[count] = static_cast<int>(i);
        count += flags[i];
    }
    indices.resize(count);
    return indices;
}

Point traction(const Tensor& stress, Point normal) {
    return {stress.xx * normal.x + stress.xy * normal.y, stress.xy * normal.x + stress.yy * normal.y};
}

} // namespace

InnerForces::InnerForces(const Case& plate, const CrackModel& cracking)
    : cracking_(cracking), solids_(solidsOf(plate)) {
    for (const Solid& solid : solids_)
        surfaces_.emplace_back(solid.material.yield);
}

void InnerForces::follow(State& state, bool all) {
    const int known = static_cast<int>(stale_.size());
    mesh_ = state.mesh;
    const Mesh& mesh = *mesh_;
    const std::size_t triangles = mesh.triangles.size();
    cornerForces_.resize(3 * triangles);
    energies_.resize(triangles);
    linearised_.resize(triangles);
    tangents_.resize(triangles);
    for (Flags* flags : {&stale_, &extrapolated_, &changed_})
        flags->resize(triangles);

    Flags suspect(triangles, all ? 1 : 0);
    if (all) {
        stale_ = suspect;
    } else {
        for (int t = known; t < mesh.triangleCount(); ++t)
            for (const int part : {t, mesh.triangleParents[t]})
                stale_[part] = suspect[part] = 1;
        for (int node = 0; node < std::ssize(damage_); ++node)
            if (state.damage[node] != damage_[node])
                for (const int corner : mesh.corners(node))
                    suspect[corner / 3] = 1;
        for (const int t : taken_)
            suspect[t] = 1;
    }
    damage_ = state.damage;
    taken_.clear();
    forEachPoint(state, flagged(suspect), [&](int t) { weaken(state, t); });
}

// Damage that adds a share to the compliance acts like that share of the strain, and may wait within half the reach.
void InnerForces::weaken(State& state, int triangle) {
    const auto [modulus, band] = cracking_.weakening(state, triangle);
    MaterialPoint& point = state.points[triangle];
    const Tensor strain = point.elasticStrain + point.crackStrain;
    const double growth = (band.slack - point.band.slack) * point.band.intact() + (point.modulus / modulus - 1);
    const double squaredStrain = square(strain.xx) + square(strain.yy) + 2 * square(strain.xy);
    if (stale_[triangle] == 0 && band.confinement == point.band.confinement && std::abs(growth) < mostLaggingGrowth &&
        square(2 * growth) * squaredStrain <= linearised_[triangle].squaredReach)
        return;
    stale_[triangle] = 1;
    point.modulus = modulus;
    point.band = band;
}

template <class Predicate>
double InnerForces::evaluateWhere(State& state, const FlowWeights& weights, const Predicate& isNeeded) {
    const auto fetch = [&](int t) {
        prefetchEach(state.points[t], mesh_->triangles[t], mesh_->shape(t), state.plastic[t].pc,
                     state.plastic[t].increment);
        tangents_.fetch(t);
    };
    std::vector<double> sums(blockCount(mesh_->triangleCount()));
    parallelBlocks(mesh_->triangleCount(), [&](int block, int begin, int end) {
        std::array<int, loopBlockSize> needed; // NOLINT(cppcoreguidelines-pro-type-member-init): filled before use
        std::size_t count = 0;
        for (int t = begin; t < end; ++t) {
            needed[count] = t;
            count += isNeeded(t) ? 1 : 0;
        }
        visitFetchingAhead({needed.data(), count}, fetch, [&](int t) { evaluate(state, t, weights); });
        sums[block] = std::reduce(energies_.begin() + begin, energies_.begin() + end);
    });
    const double energy = std::reduce(sums.begin(), sums.end());
    if (std::isfinite(energy))
        return energy;
    const Peak worst =
        parallelPeak(mesh_->triangleCount(), [&](int t) { return std::isfinite(energies_[t]) ? 0. : 1; });
    throw NotConverged(!weights.empty() ? NotConverged::Equation::Flow : NotConverged::Equation::Equilibrium,
                       mesh_->centre(worst.index));
}

double InnerForces::afterWeakening(State& state, const FlowWeights& weights) {
    return evaluateWhere(state, weights, [&](int t) { return stale_[t] != 0; });
}

double InnerForces::afterMoving(State& state, const FlowWeights& weights) {
    return evaluateWhere(state, weights, [&](int t) { return !extrapolate(state, t); });
}

double InnerForces::exactly(State& state, const FlowWeights& weights) {
    return evaluateWhere(state, weights, [&](int t) { return extrapolated_[t] != 0; });
}

/// Returns false if the triangle has left its reach.
inline bool InnerForces::extrapolate(const State& state, int triangle) {
    const Linearised& law = linearised_[triangle];
    if (law.squaredReach == 0)
        return false;
    const std::array<double, 3> strain = strainOf(state.displacement, law.nodes, law.gradients);
    const double x = strain[0] - law.strain[0];
    const double y = strain[1] - law.strain[1];
    const double s = strain[2] - law.strain[2];
    if (!(x * x + y * y + s * s / 2 < law.squaredReach))
        return false;
    const auto [xx, yy, shear, xxYy, xxShear, yyShear] = law.tangent;
    const Tensor stress{law.stress[0] + xx * x + xxYy * y + xxShear * s,
                        law.stress[1] + xxYy * x + yy * y + yyShear * s,
                        law.stress[2] + xxShear * x + yyShear * y + shear * s};
    const Point second = traction(stress, {law.gradients[0], law.gradients[1]});
    const Point third = traction(stress, {law.gradients[2], law.gradients[3]});
    Point* forces = &cornerForces_[3L * triangle];
    forces[0] = (second + third) * -1;
    forces[1] = second;
    forces[2] = third;
    energies_[triangle] = law.energy + stress.xx * x + stress.yy * y + stress.xy * s;
    extrapolated_[triangle] = 1;
    return true;
}

/// The energy is infinite if the flow was not found.
void InnerForces::evaluate(State& state, int triangle, const FlowWeights& weights) {
    const Mesh::Shape& shape = mesh_->shape(triangle);
    MaterialPoint& point = state.points[triangle];
    const Elasticity& elasticity = solids_[point.material].elasticity;
    Tensor strain;
    for (int k = 0; k < 3; ++k) {
        const Point u = state.displacement[mesh_->triangles[triangle][k]];
        const Point gradient = shape.gradients[k];
        strain = strain + Tensor{gradient.x * u.x, gradient.y * u.y, (gradient.y * u.x + gradient.x * u.y) / 2, 0};
    }
    strain = elasticity.completed(strain - point.eigenstrain);

    const Tensor whole = strain;
    const BandResponse cracks =
        point.band.slack > 0 ? respond(point.band, elasticity, point.modulus, strain) : BandResponse{};
    bool isElastic = cracks.regime == BandRegime::Shut;
    Stiffness tangent = isElastic ? elasticity.stiffness(point.modulus) : cracks.tangent;
    if (!isElastic)
        strain = elasticity.completed(strain - cracks.crackStrain);
    point.crackStrain = cracks.crackStrain;
    if (point.mayFlow && !weights.empty()) {
        PlasticState& plastic = state.plastic[triangle];
        const YieldSurface& surface = surfaces_[point.material];
        const bool yields =
            !surface.contains(StressPoint::of(elasticity.stress(strain, point.modulus).principal()), plastic.pc);
        const std::optional<Flow> flow = !yields
                                             ? std::nullopt
                                             : returnToSurface(surface, elasticity,
                                                               {whole, point.modulus, plastic.pc,
                                                                weights[point.material].after(plastic.overstressTime),
                                                                point.elasticStrain, point.band});
        if (flow && !flow->converged) {
            energies_[triangle] = infinity;
            return;
        }
        point.flowing = flow.has_value();
        plastic.increment = flow ? flow->increment : Tensor{};
        if (flow) {
            strain = elasticity.completed(whole - flow->increment - flow->crackStrain);
            point.crackStrain = flow->crackStrain;
            tangent = flow->tangent;
            isElastic = false;
        }
    }
    if (const auto bearing =
            point.isRubble ? bearingOfFaces(point.normal, elasticity, point.modulus, whole, tangent) : std::nullopt) {
        strain = strain + *bearing;
        point.crackStrain = point.crackStrain - *bearing;
        isElastic = false;
    }
    tangents_.set(triangle, point, tangent, isElastic);
    point.elasticStrain = strain;

    const Tensor stress = elasticity.stress(strain, point.modulus * (shape.area * point.thickness));
    for (int k = 0; k < 3; ++k)
        cornerForces_[3 * triangle + k] = traction(stress, shape.gradients[k]);
    energies_[triangle] = contract(stress, strain + point.crackStrain) / 2;
    stale_[triangle] = extrapolated_[triangle] = 0;
    changed_[triangle] = 1;
    linearise(state, triangle, stress, tangent);
}

void InnerForces::linearise(const State& state, int triangle, const Tensor& stress, const Stiffness& tangent) {
    const std::array<Point, 3>& gradients = mesh_->shape(triangle).gradients;
    const double area = mesh_->shape(triangle).area * state.points[triangle].thickness;
    Linearised& law = linearised_[triangle];
    law.nodes = mesh_->triangles[triangle];
    law.gradients = narrowed(gradients[1].x, gradients[1].y, gradients[2].x, gradients[2].y);
    const auto [x, y, s] = strainOf(state.displacement, law.nodes, law.gradients);
    law.strain = narrowed(x, y, s);
    law.squaredReach = static_cast<float>(square(cracking_.reach(state.points[triangle])));
    law.stress = narrowed(stress.xx, stress.yy, stress.xy);
    law.tangent = narrowed(area * tangent.xx, area * tangent.yy, area * tangent.shear, area * tangent.xxYy,
                           area * tangent.xxShear, area * tangent.yyShear);
    law.energy = static_cast<float>(energies_[triangle]);
}

double InnerForces::curvature(const std::vector<Point>& direction) const {
    return parallelSum(mesh_->triangleCount(), [&](int t) {
        const Linearised& law = linearised_[t];
        const auto [x, y, s] = strainOf(direction, law.nodes, law.gradients);
        const auto [xx, yy, shear, xxYy, xxShear, yyShear] = law.tangent;
        return xx * x * x + yy * y * y + shear * s * s + 2 * (xxYy * x * y + xxShear * x * s + yyShear * y * s);
    });
}

double InnerForces::energyChange(const State& state) const {
    return parallelSum(mesh_->triangleCount(), [&](int t) {
        const MaterialPoint& point = state.points[t];
        const Elasticity& elasticity = solids_[point.material].elasticity;
        const Weakening now = cracking_.weakening(state, t);
        const double area = mesh_->shape(t).area * point.thickness;
        double change =
            contract(elasticity.stress(point.elasticStrain, (now.modulus - point.modulus) * area), point.elasticStrain);
        if (now.band != point.band) {
            const Tensor whole = elasticity.completed(point.elasticStrain + point.crackStrain);
            const Tensor opened = respond(now.band, elasticity, now.modulus, whole).crackStrain -
                                  respond(point.band, elasticity, now.modulus, whole).crackStrain;
            change -= contract(elasticity.stress(whole, now.modulus * area), opened);
        }
        return change / 2;
    });
}

std::vector<int> InnerForces::takeChanged() {
    std::vector<int> changed = flagged(changed_);
    std::ranges::fill(changed_, 0);
    taken_.insert(taken_.end(), changed.begin(), changed.end());
    return changed;
}

} // namespace platecrack
