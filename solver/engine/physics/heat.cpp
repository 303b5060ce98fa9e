#include "solver/engine/physics/heat.h"

#include "solver/case/model/edge_roles.h"
#include "solver/case/model/reached_temperatures.h"
#include "solver/engine/physics/not_converged.h"
#include "solver/engine/physics/spalling.h"
#include "solver/support/errors.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <numbers>
#include <utility>

namespace platecrack {
namespace {

constexpr int mostHeatIterations = 60;
constexpr double heatMatrixTolerance = 0.03;
/// Of the last correction, as a share of the largest change in the step.
constexpr double tolerance = 1e-3;
/// The same share, by which a node may go back in the second stage.
constexpr double mostRetreat = 0.02;
/// As a share. A lost chip keeps its heat, and only needs an equation that can be solved.
constexpr double lostConductivity = 1e-6;

/// Only a heat flux can take the plate beyond the temperatures of its conditions.
void checkIsPossible(const State& state, const Mesh& mesh) {
    const auto [coldest, hottest] = std::ranges::minmax_element(state.temperature);
    const bool isTooCold = *coldest < lowestTemperature;
    if (!isTooCold && *hottest <= highestTemperature)
        return;
    const auto worst = isTooCold ? coldest : hottest;
    throw RunError(
        (isTooCold ? Text::tr("At t = %1 s the plate falls below absolute zero, near %2. A heat flux takes out more "
                              "heat than the plate holds. Check its sign, its size and how long it acts.")
                   : Text::tr("At t = %1 s the plate passes 10 000 °C, near %2. A heat flux puts in more heat than "
                              "any solid can hold. Check its size and how long it acts."))
            .with(state.time, describe(mesh.nodes[worst - state.temperature.begin()])));
}

} // namespace

Heat::Heat(const Case& plate, const Outline& outline, MeshPointer mesh, const std::stop_token& stop)
    : plate_(plate), outline_(outline), bore_(edgeRolesOf(plate, outline).bore), startingMesh_(std::move(mesh)),
      stop_(stop), solids_(solidsOf(plate)),
      system_(LinearSolverFactory(plate.solver.linearSolver, stop), heatMatrixTolerance) {
    for (const Solid& solid : solids_)
        stores_.push_back(
            {plate.heat.steady ? Table() : solid.material.specificHeat.scaled(solid.material.density * 1e-6)});
    for (const auto& [id, condition] : plate.conditions) {
        if (condition.isThermal())
            surfaces_.push_back({&condition, curvesUnder(condition, plate, outline)});
        hasFlux_ = hasFlux_ || condition.kind == Condition::Kind::HeatFlux;
    }
}

/// Where a chip is lost, the surface behind it takes the place of the nearest part of the bore.
std::vector<Mesh::BoundaryEdge> Heat::exposedEdges(const State& state) const {
    if (lostTriangles_ == 0)
        return mesh_->boundary();
    std::vector<Mesh::BoundaryEdge> edges;
    for (int t = 0; t < mesh_->triangleCount(); ++t) {
        for (int k = 0; k < 3 && !state.points[t].isLost; ++k) {
            const int other = mesh_->neighbours[t][k];
            if (other < 0 || state.points[other].isLost)
                edges.push_back({mesh_->triangles[t][(k + 1) % 3], mesh_->triangles[t][(k + 2) % 3],
                                 other < 0 ? Topology::boundarySide(other)
                                           : nearestOnCurves(mesh_->centre(other), bore_, outline_).second});
        }
    }
    return edges;
}

void Heat::follow(const State& state) {
    const auto lost = std::ranges::count(state.points, true, &MaterialPoint::isLost);
    const MeshPointer& wanted = plate_.heat.crackConductance || lost > 0 ? state.mesh : startingMesh_;
    if (std::pair(std::exchange(mesh_, wanted), std::exchange(lostTriangles_, lost)) == std::pair(wanted, lost))
        return;
    const Mesh& mesh = *mesh_;
    resistances_.assign(mesh.triangles.size(), 0);
    conductivity_.resize(mesh.triangles.size());
    outflows_.resize(3 * mesh.triangles.size());
    reaction_.resize(mesh.nodes.size());
    residual_.resize(mesh.nodes.size());
    for (std::size_t m = 0; m < stores_.size(); ++m) {
        stores_[m].shares.assign(mesh.nodes.size(), 1);
        for (int node = 0; node < mesh.nodeCount() && stores_.size() > 1; ++node)
            stores_[m].shares[node] = mesh.average(node, [&](int t) { return state.points[t].material == m ? 1 : 0; });
    }
    const std::vector<Mesh::BoundaryEdge> edges = exposedEdges(state);
    for (auto& [condition, curves, shares] : surfaces_) {
        shares.clear();
        for (const Mesh::BoundaryEdge& edge : edges)
            if (std::ranges::binary_search(curves, edge.curve))
                for (const int node : {edge.from, edge.to})
                    shares[node] += norm(mesh.nodes[edge.to] - mesh.nodes[edge.from]) / 2;
        for (int node = 0; node < mesh.nodeCount() && condition->kind == Condition::Kind::Faces; ++node)
            shares[node] = 2 * mesh.nodeArea(node) / plate_.thickness.value_or(infinity);
    }
}

// Φ goes from 0 to 1 and back across a crack, so |∇Φ| / 2h adds up to 1/h whatever the mesh and ℓ.
void Heat::findResistances(const State& state) {
    if (!plate_.heat.crackConductance)
        return;
    // A cohesive crack stands open at much less damage than a brittle one.
    const auto [firstDamage, lastDamage] =
        plate_.fracture.traits().goesByOpening ? Point{0.2, 0.5} : Point{0.5, brokenDamage};
    std::vector<double> broken(state.damage.size());
    for (std::size_t node = 0; node < broken.size(); ++node)
        broken[node] = std::clamp((state.damage[node] - firstDamage) / (lastDamage - firstDamage), 0.0, 1.0);
    const double conductance = *plate_.heat.crackConductance * 1e-3;
    parallelFor(mesh_->triangleCount(),
                [&](int t) { resistances_[t] = norm(mesh_->gradient(broken, t)) / (2 * conductance); });
}

double Heat::capacity(int node, double temperature) const {
    double sum = 0;
    for (const Store& store : stores_)
        sum += store.shares[node] > 0 ? store.shares[node] * store.capacity.at(temperature) : 0;
    return sum;
}

double Heat::enthalpy(int node, double from, double to) const {
    double sum = 0;
    for (const Store& store : stores_)
        sum += store.shares[node] > 0 ? store.shares[node] * store.capacity.integral(from, to) : 0;
    return sum;
}

void Heat::applyConditions(double time, std::vector<double>& temperature) {
    film_.assign(mesh_->nodes.size(), 0);
    supply_.assign(mesh_->nodes.size(), 0);
    for (const auto& [condition, curves, shares] : surfaces_) {
        const std::optional<double> clock = condition->clock(plate_.service, time);
        if (!clock)
            continue;
        const double level = condition->temperature.at(*clock);
        const double film = condition->filmCoefficient.at(*clock) * 1e-3;
        const double flux = condition->heatFlux.at(*clock) * 1e-3;
        for (const auto& [node, length] : shares) {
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
double Heat::evaluate(const std::vector<double>& before, const State& state, double step) {
    const Mesh& mesh = *mesh_;
    const std::vector<double>& now = state.temperature;
    parallelFor(mesh.triangleCount(), [&](int t) {
        const double sound = solids_[state.points[t].material].material.conductivity.at(mesh.mean(now, t));
        conductivity_[t] = state.points[t].isLost ? lostConductivity * sound : sound / (1 + sound * resistances_[t]);
        const Point flux = mesh.gradient(now, t) * (conductivity_[t] * mesh.shape(t).area);
        for (int k = 0; k < 3; ++k)
            outflows_[3 * t + k] = dot(mesh.shape(t).gradients[k], flux);
    });
    return parallelSum(mesh.nodeCount(), [&](int node) {
        const double gain = enthalpy(node, before[node], now[node]) - carried_[node];
        const double needed = mesh.nodeArea(node) * gain / step + mesh.gather(outflows_, node);
        const double inflow = film_[node] == infinity ? needed : supply_[node] - film_[node] * now[node];
        residual_[node] = inflow - needed;
        reaction_[node] = capacity(node, now[node]) / step + film_[node] / mesh.nodeArea(node);
        return inflow;
    });
}

double Heat::solveStage(const std::vector<double>& before, State& state, double time, double step) {
    const int nodes = mesh_->nodeCount();
    std::vector<double>& now = state.temperature;
    applyConditions(time, now);
    evaluate(before, state, step);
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
        if (!solved || change.value == infinity || iteration == mostHeatIterations)
            throw NotConverged(NotConverged::Equation::Heat, mesh_->nodes[correction.index]);
        const double inflow = evaluate(before, state, step);
        if (correction.value <= (plate_.heat.steady ? 1e-3 : 1) * tolerance * change.value + 1e-9)
            return inflow * step;
    }
}

// ΔH₁ = γ Δt f(T₁), and then ΔH = (1 − γ)/γ ΔH₁ + γ Δt f(T).
std::optional<double> Heat::solveInTwoStages(const std::vector<double>& before, State& state, double step) {
    constexpr double gamma = 1 - std::numbers::sqrt2 / 2;
    constexpr double carriedShare = (1 - gamma) / gamma;
    const int nodes = mesh_->nodeCount();
    std::vector<double>& now = state.temperature;
    parallelFor(nodes, [&](int node) { now[node] += gamma * step * state.temperatureRate[node]; });
    const double first = solveStage(before, state, state.time - (1 - gamma) * step, gamma * step);
    const std::vector<double> stage = now;
    parallelFor(nodes, [&](int node) {
        carried_[node] = carriedShare * enthalpy(node, before[node], stage[node]);
        now[node] = std::lerp(before[node], stage[node], 1 / gamma);
    });
    const double second = solveStage(before, state, state.time, gamma * step);
    // A node that a shock has carried too far is on its way back by the end of the step.
    const Peak change = parallelPeak(nodes, [&](int node) { return std::abs(now[node] - before[node]); });
    const Peak retreat = parallelPeak(nodes, [&](int node) {
        const double last = enthalpy(node, before[node], now[node]) - carried_[node];
        return last * carried_[node] < 0 ? std::abs(last) / capacity(node, now[node]) : 0;
    });
    const Peak surprise = parallelPeak(
        nodes, [&](int node) { return std::abs(now[node] - before[node] - step * state.temperatureRate[node]); });
    std::ranges::fill(carried_, 0);
    const bool overshoots = surprise.value > change.value / 2 && retreat.value > mostRetreat * change.value;
    return overshoots ? std::nullopt : std::optional(carriedShare * first + second);
}

double Heat::advance(State& state, double step) {
    const PhaseTimer timer("heat");
    follow(state);
    findResistances(state);
    const int nodes = mesh_->nodeCount();
    std::vector<double>& now = state.temperature;
    now.resize(nodes);
    state.temperatureRate.resize(nodes);
    carried_.assign(nodes, 0);
    const std::vector<double> before = now;
    const std::optional<double> supplied = plate_.heat.steady ? std::nullopt : solveInTwoStages(before, state, step);
    state.heatSupplied += supplied ? *supplied : solveStage(before, state, state.time, step);
    if (hasFlux_)
        checkIsPossible(state, *mesh_);

    const auto bendAndArea = [&](int node) {
        const double rate = plate_.heat.steady ? 0 : (now[node] - before[node]) / step;
        const double bend = std::abs(rate - std::exchange(state.temperatureRate[node], rate)) * step / 8;
        return Point{bend, 1} * mesh_->nodeArea(node);
    };
    const auto [bend, area] = parallelReduce(nodes, Point{}, bendAndArea, std::plus());
    interpolateNodes(*state.mesh, now);
    interpolateNodes(*state.mesh, state.temperatureRate);
    return bend / area;
}

double Heat::stored(const State& state) const {
    return parallelSum(mesh_ ? mesh_->nodeCount() : 0, [&](int node) {
        return mesh_->nodeArea(node) * enthalpy(node, plate_.heat.initialTemperature, state.temperature[node]);
    });
}

} // namespace platecrack
