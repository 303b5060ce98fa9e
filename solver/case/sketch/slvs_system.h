// The one place that calls libslvs.
#pragma once

#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {

/// Entities that depend on each other, and so are solved together.
struct Cluster {
    Ids points;
    Ids arcs;
    std::map<std::string, double> constraints; ///< With the value that each dimension is to take.
};

struct SlvsOutcome {
    bool solved = false;
    bool tooLarge = false;
    int freedom = 0;
    Ids culprits{}; ///< The constraints that stayed unmet.
};

struct SlvsOptions {
    const Sketch& sides; ///< A point stays on the side of a line on which it lies in this sketch.
    const std::set<std::string>& pinned;
    Ids dragged{}; ///< These move as little as they can.
};

/// Changes the sketch only if the cluster is solved. All its constraints must fit.
SlvsOutcome solveCluster(Sketch& sketch, const Cluster& cluster, const SlvsOptions& options);

} // namespace platecrack
