// Splits a sketch into the parts that its constraints tie together.
#pragma once

#include "solver/case/sketch/slvs_system.h"

namespace platecrack {

struct Clusters {
    std::vector<Cluster> tied;
    /// Arcs with no constraint and a centre of their own. They follow their ends and keep their bulge, so a long chain
    /// of them costs the solver nothing.
    Ids looseArcs;
};

/// All constraints must fit, and all points of edges must exist.
Clusters clustersOf(const Sketch& sketch, const std::set<std::string>& pinned);

} // namespace platecrack
