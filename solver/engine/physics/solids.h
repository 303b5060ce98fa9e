// The materials of a run, in the order that MaterialPoint::material counts them.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/material/elasticity.h"
#include "solver/engine/material/flow_weight.h"

namespace platecrack {

struct Solid {
    const Material& material;
    Elasticity elasticity;
};

/// Of each solid's implicit flow. Empty while nothing flows.
using FlowWeights = std::vector<FlowWeight>;

inline std::vector<Solid> solidsOf(const Case& plate) {
    std::vector<Solid> solids;
    for (const std::string& id : plate.usedMaterials())
        solids.push_back({plate.materials.at(id), {plate.materials.at(id).poissonRatio, plate.mechanics.plane}});
    return solids;
}

} // namespace platecrack
