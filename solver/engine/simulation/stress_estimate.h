// A quick look at a design: a coarse run without damage, which keeps the greatest stress at each place.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/simulation/frame.h"

#include <stop_token>

namespace platecrack {

struct StressEstimate {
    struct Moment {
        Point place;
        double time = 0;
        double load = 0;
    };

    std::shared_ptr<const Triangulation> mesh;
    std::vector<double> loads; ///< At each node, the greatest tensile stress over the strength at that time.
    Moment greatest;
    std::optional<Moment> first; ///< Where and when a load first reaches 1.
    double duration = 0;         ///< s; of the run, or of its first heat.
};

/// The case has no problems, and cracking is on. It uses the calling thread's OpenMP settings, and throws as
/// simulate() does.
StressEstimate estimateStress(const Case& plate, const std::stop_token& stop = {});

} // namespace platecrack
