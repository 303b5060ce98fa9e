// The phases of a plate's service, such as preheat, cast and cool, laid out in time.
#pragma once

#include "solver/case/model/expression.h"
#include "solver/support/point.h"

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace platecrack {

struct Phase {
    double duration = 1; ///< s
    std::optional<double> maxStep;
    std::optional<TimeFunction> gateOpening{}; ///< In per cent. Without one, the gate has no steel in this phase.
};

/// One phase of one heat.
struct Span {
    std::string phase;
    int heat = 1;
    double start = 0;
    double end = infinity;
    double maxStep = 0;
};

struct Service {
    std::map<std::string, Phase> phases;
    std::vector<std::string> order; ///< The phases of one heat.
    std::int64_t heats = 1;
    /// Empty without phases. The last one goes on for as long as the run does.
    std::vector<Span> spans;

    /// Fills the spans. A phase without a longest step takes the one given, or a twentieth of its duration.
    void layOut(std::optional<double> maxStep);
    /// A moment between two spans belongs to the earlier, as the step that ends there does. Needs spans.
    const Span& spanAt(double time) const;
};

} // namespace platecrack
