// What each triangle keeps fixed during a step: properties at its temperature, and the switch of flow.
#pragma once

#include "solver/engine/material/scatter_field.h"
#include "solver/engine/physics/layers.h"

namespace platecrack {

class MaterialPoints {
public:
    explicit MaterialPoints(const Case& plate);

    /// Gives the triangles of the starting mesh their materials and thicknesses, and the nodes their levels.
    void assign(State& state, const Outline& outline) const;
    /// Evaluates the scatter of Gc and of the strength from a node on.
    void scatter(State& state, int firstNode) const;
    /// Sets the properties for the present temperature, and the switch from the last accepted step.
    FlowWeights beginStep(State& state, double step) const;
    /// Gives the triangles of a refined mesh the properties at their own temperature.
    void refined(State& state, const Mesh& coarser) const;
    /// Makes the flow so far permanent.
    void settleFlow(State& state, const FlowWeights& weights) const;

private:
    void setProperties(State& state, int triangle, const FlowWeight* weight = nullptr) const;

    const Case& plate_;
    std::vector<Solid> solids_;
    Layers layers_;
    ScatterField scatter_;
    ScatterField strengthScatter_;
};

} // namespace platecrack
