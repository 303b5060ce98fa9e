#include "solver/engine/physics/equilibrium.h"

#include "solver/engine/physics/not_converged.h"
#include "solver/support/errors.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <Eigen/Dense>
#include <utility>

namespace platecrack {
namespace {

constexpr int mostIterations = 100;
/// Flow that is not found in so many may have had a poor start.
constexpr int promptIterations = 10;
/// After so many, the regimes of the springs may be going round in a cycle.
constexpr int boldIterations = 40;
constexpr int mostTrials = 20;

Eigen::Matrix3d matrixOf(const Stiffness& s) {
    Eigen::Matrix3d matrix;
    matrix << s.xx, s.xxYy, s.xxShear, s.xxYy, s.yy, s.yyShear, s.xxShear, s.yyShear, s.shear;
    return matrix;
}

} // namespace

Equilibrium::Equilibrium(const Case& plate, const Outline& outline, const MeshPointer& startingMesh,
                         const CrackModel& cracking, const LinearSolverFactory& solvers, std::stop_token stop)
    : forces_(plate, cracking), supports_(plate, outline, startingMesh), mounting_(plate, outline),
      springs_(1e-12 * outline.box.diagonal()), solver_(solvers.make(2)), stop_(std::move(stop)) {}

void Equilibrium::prepare(State& state, Changed changed) {
    const bool isNewMesh = std::exchange(mesh_, state.mesh) != state.mesh;
    supports_.follow(mesh_);
    supports_.prescribe(state.time, state.displacement);
    if (std::exchange(loadTime_, state.time) != state.time || isNewMesh) {
        supports_.load(state, pressures_);
        loads_ = pressures_;
    }
    springs_.reset(mounting_.springs(state, supports_), state.displacement, changed == Changed::OnlyCracks);
    residual_.resize(mesh_->nodes.size());
    correction_.resize(mesh_->nodes.size());
    forces_.follow(state, changed == Changed::Anything);
}

Equilibrium::Balance Equilibrium::balanceOf(const State& state, double energy) {
    throwIfStopped(stop_);
    if (!springs_.all().empty()) {
        loads_ = pressures_;
        springs_.addForces(state.displacement, loads_);
    }
    const auto squareAndWork = [&](int node) {
        Point force = loads_[node] - forces_.at(node);
        if (const Supports::Hold* hold = supports_.holdAt(node))
            force = hold->free(force);
        residual_[node] = force;
        return Point{dot(force, force), dot(force, correction_[node])};
    };
    const Point sums = parallelReduce(mesh_->nodeCount(), Point{}, squareAndWork, std::plus());
    return {energy, std::sqrt(sums.x), sums.y};
}

double Equilibrium::findCorrection(const State& state, Flags& changed) {
    springs_.updateMatrix(*mesh_, supports_, changed);
    if (!solver_->factorise(mesh_, changed, [&](int t, double* matrix) { elementMatrix(state, t, matrix); }))
        fail();
    parallelFor(mesh_->nodeCount(), [&](int node) { correction_[node] = residual_[node]; });
    springs_.solve(supports_, *solver_, correction_);
    return parallelSum(mesh_->nodeCount(), [&](int node) { return dot(residual_[node], correction_[node]); });
}

// The problem is convex, so a slope that has turned well past zero shows a step that was too long. Mostly a crack has
// shut on the way, and the search must end beyond that place, or the next correction would not know of it either.
Equilibrium::Balance Equilibrium::search(State& state, const FlowWeights& weights, double work, double noise) {
    double length = 0;
    const auto moveTo = [&](double next) {
        const double way = next - std::exchange(length, next);
        parallelFor(mesh_->nodeCount(), [&](int node) { state.displacement[node] += correction_[node] * way; });
        return balanceOf(state, forces_.afterMoving(state, weights));
    };
    const auto isTooLong = [&](const Balance& balance) { return balance.slope < -0.5 * work; };
    Balance balance = moveTo(1);
    if (work <= noise || !isTooLong(balance))
        return balance;
    double tooShort = 0;
    double tooLong = 1;
    for (int trial = 0; trial < mostTrials; ++trial) {
        const double newton =
            length + balance.slope / (forces_.curvature(correction_) + springs_.curvature(correction_));
        balance = moveTo(newton > tooShort && newton < tooLong ? newton : (tooShort + tooLong) / 2);
        if (isTooLong(balance))
            tooLong = length;
        else if (balance.slope > 0.5 * work * (1 - length))
            tooShort = length;
        else
            break;
    }
    balance.length = length;
    return balance;
}

double Equilibrium::solve(State& state, const FlowWeights& weights, double tolerance, double spentEnergy,
                          Changed changed) {
    const PhaseTimer timer("stress");
    spentEnergy_ = spentEnergy;
    const auto hasBand = [](const MaterialPoint& point) { return point.band.slack > 0; };
    if (!weights.empty() && std::ranges::none_of(state.points, hasBand)) {
        if (const std::optional<double> energy = iterate(state, weights, tolerance, promptIterations, changed))
            return *energy;
        // A crack that a switch closes regains its stiffness while its faces overlap. Flow leaves such triangles almost
        // no tangent, so Newton's method crawls, whereas an elastic solution removes the overlap at once.
        for (MaterialPoint& point : state.points)
            point.flowing = false;
        iterate(state, {}, tolerance, promptIterations);
        changed = Changed::Anything;
    }
    if (const std::optional<double> energy = iterate(state, weights, tolerance, mostIterations, changed))
        return *energy;
    fail();
}

std::optional<double> Equilibrium::iterate(State& state, const FlowWeights& weights, double tolerance, int iterations,
                                           Changed changed) {
    prepare(state, changed);
    // Rounding leaves this much energy in a plate that expands freely.
    const double noise = 1e-24 * state.points[0].young * mesh_->shape(0).area * mesh_->triangleCount();
    Balance balance = balanceOf(state, forces_.afterWeakening(state, weights));
    for (int iteration = 0; iteration < iterations; ++iteration) {
        if (balance.residual == 0)
            return balance.energy;
        LaggingTangents& tangents = forces_.tangents();
        const double work = findCorrection(state, iteration == 0 ? tangents.jumped() : tangents.drifted());
        const double residualBefore = balance.residual;
        balance = search(state, weights, work, noise);
        const double unmade = 1 - balance.length;
        const double allowed = 2 * square(tolerance) * (balance.energy + spentEnergy_) + noise;
        // What remains of the error is estimated from the fall of the residual.
        const double remaining = work * square(std::clamp(balance.residual / residualBefore, unmade, 1.0));
        // A force that is off by F leaves an error of about F² / E in the energy.
        const bool hasSlipped = square(springs_.renewFriction(state.displacement)) > allowed * mounting_.young();
        if (springs_.changeRegimes(state.displacement, iteration > boldIterations) || hasSlipped) {
            balance = balanceOf(state, balance.energy);
        } else if (remaining <= allowed) {
            mounting_.checkHeld(state, springs_);
            return balance.energy;
        }
    }
    return std::nullopt;
}

void Equilibrium::fail() const {
    const Peak worst = parallelPeak(mesh_->nodeCount(), [&](int node) { return norm(residual_[node]); });
    throw NotConverged(NotConverged::Equation::Equilibrium, mesh_->nodes[worst.index]);
}

// A held direction is projected out of the strains and given a spring of its own, which keeps the matrix definite.
void Equilibrium::elementMatrix(const State& state, int triangle, double* matrix) {
    const MaterialPoint& point = state.points[triangle];
    const Mesh::Shape& shape = mesh_->shape(triangle);
    const Stiffness& tangent = forces_.tangents().factorise(triangle, point.modulus);

    Eigen::Matrix<double, 6, 3> strains;
    Eigen::Map<Eigen::Matrix<double, 6, 6>> result(matrix);
    result.setZero();
    for (Eigen::Index k = 0; k < 3; ++k) {
        const Point gradient = shape.gradients[k];
        auto rows = strains.middleRows<2>(2 * k);
        rows << gradient.x, 0, gradient.y, 0, gradient.y, gradient.x;
        if (const Supports::Hold* hold = supports_.holdAt(mesh_->triangles[triangle][k])) {
            const Point x = hold->free({1, 0});
            const Point y = hold->free({0, 1});
            const Eigen::Matrix2d free{{x.x, y.x}, {x.y, y.y}};
            rows = free * rows;
            result.block<2, 2>(2 * k, 2 * k) = point.modulus * (Eigen::Matrix2d::Identity() - free);
        }
    }
    result.noalias() += (strains * (shape.area * point.thickness * matrixOf(tangent))).eval() * strains.transpose();
    springs_.addToMatrix(triangle, matrix);
}

MountingForces Equilibrium::settle(State& state) const {
    MountingForces forces = mounting_.settle(state, springs_);
    const std::vector<Point> held = supports_.reactions([&](int node) { return forces_.at(node) - loads_[node]; });
    for (std::size_t i = 0; i < held.size(); ++i)
        forces.reactions[supports_.names()[i]] = held[i];
    return forces;
}

} // namespace platecrack
