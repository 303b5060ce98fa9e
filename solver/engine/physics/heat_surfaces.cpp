#include "solver/engine/physics/heat_surfaces.h"

#include "solver/case/model/edge_roles.h"
#include "solver/engine/physics/spalling.h"

#include <numbers>

namespace platecrack {
namespace {

constexpr double stefanBoltzmann = 5.670374e-8; // W/(m² K⁴)

/// The share of a disc that lies behind a straight edge, which is this many radii beyond its centre.
double shareBehind(double way) {
    const double sine = std::clamp(way, -1.0, 1.0);
    return 0.5 + (std::asin(sine) + sine * std::sqrt(1 - square(sine))) / std::numbers::pi;
}

} // namespace

HeatSurfaces::HeatSurfaces(const Case& plate, const Outline& outline)
    : plate_(plate), outline_(outline), bore_(edgeRolesOf(plate, outline).bore), gate_(GateMotion::of(plate, outline)) {
    for (const auto& [id, condition] : plate.conditions) {
        if (condition.isThermal())
            surfaces_.push_back({&condition, curvesUnder(condition, plate, outline)});
        hasFlux_ = hasFlux_ || condition.kind == Condition::Kind::HeatFlux;
        radiates_ = radiates_ || condition.emissivity > 0;
    }
}

/// Where a chip is lost, the surface behind it takes the place of the nearest part of the bore.
HeatSurfaces::Areas HeatSurfaces::areasOnEdges(const std::vector<int>& curves) const {
    const Mesh& mesh = *cells_->mesh;
    Areas areas;
    for (int t = 0; t < mesh.triangleCount(); ++t) {
        for (int k = 0; k < 3 && cells_->isLost[t] == 0; ++k) {
            const int other = mesh.neighbours[t][k];
            if (other >= 0 && cells_->isLost[other] == 0)
                continue;
            const int curve =
                other < 0 ? Topology::boundarySide(other) : nearestOnCurves(mesh.centre(other), bore_, outline_).second;
            if (!std::ranges::binary_search(curves, curve))
                continue;
            const std::array ends{mesh.triangles[t][(k + 1) % 3], mesh.triangles[t][(k + 2) % 3]};
            for (const int node : ends)
                for (int level = 0; level < cells_->levelCounts[t]; ++level)
                    areas[node * cells_->levels + level] +=
                        norm(mesh.nodes[ends[1]] - mesh.nodes[ends[0]]) / 2 * cells_->slab(t, level);
        }
    }
    return areas;
}

/// The wall of a boss or a recess belongs to the back.
HeatSurfaces::Areas HeatSurfaces::areasOnFaces(Condition::Side side) const {
    const Mesh& mesh = *cells_->mesh;
    const int levels = cells_->levels;
    Areas areas;
    for (int node = 0; node < mesh.nodeCount() && side != Condition::Side::Back; ++node)
        areas[node * levels] = (cells_->isLayered() ? 1 : 2) * mesh.nodeArea(node) / cells_->thickness;
    for (int t = 0; t < mesh.triangleCount() && cells_->isLayered() && side != Condition::Side::Sliding; ++t) {
        const int own = cells_->levelCounts[t];
        for (int k = 0; k < 3; ++k) {
            areas[mesh.triangles[t][k] * levels + own - 1] += mesh.shape(t).area / 3 / cells_->thickness;
            const int other = mesh.neighbours[t][k];
            if (other < 0 || cells_->levelCounts[other] >= own)
                continue;
            const std::array ends{mesh.triangles[t][(k + 1) % 3], mesh.triangles[t][(k + 2) % 3]};
            for (const int node : ends)
                for (int level = cells_->levelCounts[other] - 1; level < own; ++level)
                    areas[node * levels + level] += norm(mesh.nodes[ends[1]] - mesh.nodes[ends[0]]) / 2 *
                                                    (cells_->slab(t, level) - cells_->slab(other, level));
        }
    }
    return areas;
}

void HeatSurfaces::follow(const HeatCells& cells) {
    cells_ = &cells;
    for (auto& [condition, curves, areas] : surfaces_)
        areas = condition->kind == Condition::Kind::Faces ? areasOnFaces(condition->side) : areasOnEdges(curves);
    if (gate_)
        boreAreas_ = areasOnEdges(bore_);
}

// Each node stands for a disc of its area, so its wetted share changes smoothly as the gate moves. Steel is so good a
// heater that even a small share would hold the whole node at its temperature, and the wetted area would grow by half
// a triangle all round. So the heat must first spread from the wet part of the disc into the dry part.
void HeatSurfaces::applyGate(const GateStand& stand, double steel) {
    const Mesh& mesh = *cells_->mesh;
    const auto heat = [&](int cell, double film) {
        film_[cell] += film;
        supply_[cell] += film * steel;
    };
    for (const auto& [cell, area] : boreAreas_)
        heat(cell, 1e-3 * stand.boreFilm * area);
    const double conductivity = plate_.material().conductivity.at(steel);
    wetShares_.assign(mesh.nodes.size(), 0);
    for (int node = 0; node < mesh.nodeCount() && stand.faceFilm > 0; ++node) {
        const double radius = std::sqrt(mesh.nodeArea(node) / std::numbers::pi);
        const double way = (stand.radius - norm(mesh.nodes[node] - stand.centre)) / radius;
        if (way <= -1)
            continue;
        const double wet = wetShares_[node] = shareBehind(way);
        const double resistance = 1e3 / stand.faceFilm + (1 - wet) * radius / conductivity;
        heat(node * cells_->levels, wet * mesh.nodeArea(node) / cells_->thickness / resistance);
    }
}

void HeatSurfaces::apply(double time, std::vector<double>& temperature) {
    film_.assign(temperature.size(), 0);
    supply_.assign(temperature.size(), 0);
    radiance_.assign(radiates_ ? temperature.size() : 0, 0);
    if (gate_ && plate_.gate)
        applyGate(gate_->at(time), plate_.gate->steelTemperature);
    for (const auto& [condition, curves, areas] : surfaces_) {
        const std::optional<double> clock = condition->clock(plate_.service, time);
        if (!clock)
            continue;
        const double level = condition->temperature.at(*clock);
        const double film = condition->filmCoefficient.at(*clock) * 1e-3;
        const double radiance = condition->emissivity * stefanBoltzmann * 1e-3;
        const double flux = condition->heatFlux.at(*clock) * 1e-3 + radiance * fourthPower(level);
        const bool mayBeWet = gate_ && condition->kind == Condition::Kind::Faces;
        for (const auto& [cell, whole] : areas) {
            const double area =
                mayBeWet && cell % cells_->levels == 0 ? whole * (1 - wetShares_[cell / cells_->levels]) : whole;
            film_[cell] += film * area;
            supply_[cell] += (film * level + flux) * area;
            if (radiates_)
                radiance_[cell] += radiance * area;
            if (condition->kind == Condition::Kind::Temperature) {
                film_[cell] = infinity;
                temperature[cell] = level;
            }
        }
    }
}

} // namespace platecrack
