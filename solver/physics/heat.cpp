#include "solver/physics/heat.h"

#include "solver/physics/not_converged.h"
#include "solver/support/errors.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <utility>

namespace platecrack {
namespace {

constexpr int mostIterations = 60;
constexpr double matrixTolerance = 0.03;
/// Of the last correction, as a share of the largest change in the step.
constexpr double tolerance = 1e-3;

} // namespace

Heat::Heat(const Case& plate, const Outline& outline, MeshPointer mesh, const std::stop_token& stop)
    : plate_(plate), mesh_(std::move(mesh)), stop_(stop),
      capacity_(plate.heat.steady ? Table() : plate.material().specificHeat.scaled(plate.material().density * 1e-6)),
      system_(LinearSolverFactory(plate.solver.linearSolver, stop), matrixTolerance),
      conductivity_(mesh_->triangles.size()), outflows_(3 * mesh_->triangles.size()), reaction_(mesh_->nodes.size()),
      residual_(mesh_->nodes.size()) {
    for (const auto& [id, condition] : plate.conditions) {
        if (!condition.isThermal())
            continue;
        const std::vector<int> curves = curvesUnder(condition, plate, outline);
        Edges& edges = edges_.emplace_back(Edges{&condition, {}});
        for (const Mesh::BoundaryEdge& edge : mesh_->boundary())
            if (std::ranges::binary_search(curves, edge.curve))
                for (const int node : {edge.from, edge.to})
                    edges.lengths[node] += norm(mesh_->nodes[edge.to] - mesh_->nodes[edge.from]) / 2;
    }
}

void Heat::applyConditions(double time, std::vector<double>& temperature) {
    film_.assign(mesh_->nodes.size(), 0);
    supply_.assign(mesh_->nodes.size(), 0);
    for (const auto& [condition, lengths] : edges_) {
        const double level = condition->temperature.at(time);
        const double film = condition->filmCoefficient.at(time) * 1e-3;
        const double flux = condition->heatFlux.at(time) * 1e-3;
        for (const auto& [node, length] : lengths) {
            film_[node] += film * length;
            supply_[node] += (film * level + flux) * length;
            if (condition->kind == Condition::Kind::Temperature) {
                film_[node] = infinity;
                temperature[node] = level;
            }
        }
    }
}

// Storage is the change of enthalpy, ∫ ρc dT, so heat is conserved whatever the step.
double Heat::evaluate(const std::vector<double>& before, const std::vector<double>& now, double step) {
    const Mesh& mesh = *mesh_;
    const Table& conductivity = plate_.material().conductivity;
    parallelFor(mesh.triangleCount(), [&](int t) {
        conductivity_[t] = conductivity.at(mesh.mean(now, t));
        const Point flux = mesh.gradient(now, t) * (conductivity_[t] * mesh.shape(t).area);
        for (int k = 0; k < 3; ++k)
            outflows_[3 * t + k] = dot(mesh.shape(t).gradients[k], flux);
    });
    return parallelSum(mesh.nodeCount(), [&](int node) {
        const double needed =
            mesh.nodeArea(node) * capacity_.integral(before[node], now[node]) / step + mesh.gather(outflows_, node);
        const double inflow = film_[node] == infinity ? needed : supply_[node] - film_[node] * now[node];
        residual_[node] = inflow - needed;
        reaction_[node] = capacity_.at(now[node]) / step + film_[node] / mesh.nodeArea(node);
        return inflow;
    });
}

double Heat::advance(State& state, double step) {
    const PhaseTimer timer("heat");
    const int nodes = mesh_->nodeCount();
    std::vector<double>& now = state.temperature;
    now.resize(nodes);
    state.temperatureRate.resize(nodes);
    const std::vector<double> before = now;
    for (int node = 0; node < nodes; ++node)
        now[node] += step * state.temperatureRate[node];
    applyConditions(state.time, now);

    double inflow = evaluate(before, now, step);
    for (int iteration = 1;; ++iteration) {
        throwIfStopped(stop_);
        const bool solved = system_.solve(mesh_, conductivity_, reaction_, residual_);
        // Steep tables can make full corrections swing from side to side.
        const double damping = iteration < 15 ? 1 : 0.5;
        const Peak change = parallelPeak(nodes, [&](int node) {
            now[node] += damping * residual_[node];
            return std::isfinite(now[node]) ? std::abs(now[node] - before[node]) : infinity;
        });
        const Peak correction = parallelPeak(nodes, [&](int node) { return std::abs(residual_[node]); });
        if (!solved || change.value == infinity || iteration == mostIterations)
            throw NotConverged(NotConverged::Equation::Heat, mesh_->nodes[correction.index]);
        inflow = evaluate(before, now, step);
        if (correction.value <= (plate_.heat.steady ? 1e-3 : 1) * tolerance * change.value + 1e-9)
            break;
    }
    state.heatSupplied += inflow * step;

    // Backward Euler is off by half its distance from the extrapolation of the last step.
    const auto errorAndArea = [&](int node) {
        const double rate = plate_.heat.steady ? 0 : (now[node] - before[node]) / step;
        const double error = std::abs(rate - std::exchange(state.temperatureRate[node], rate)) * step / 2;
        return Point{error, 1} * mesh_->nodeArea(node);
    };
    const auto [error, area] = parallelReduce(nodes, Point{}, errorAndArea, std::plus());
    interpolateNodes(*state.mesh, now);
    interpolateNodes(*state.mesh, state.temperatureRate);
    return error / area;
}

double Heat::stored(const State& state) const {
    return parallelSum(mesh_->nodeCount(), [&](int node) {
        return mesh_->nodeArea(node) * capacity_.integral(plate_.heat.initialTemperature, state.temperature[node]);
    });
}

} // namespace platecrack
