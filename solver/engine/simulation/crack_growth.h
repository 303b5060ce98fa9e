// Gives cracks a history. The lines that are found in a step may be cut and joined in other ways than in the last, so
// they only add to the known cracks: these keep their numbers and their paths, and grow at their tips.
#pragma once

#include "solver/engine/simulation/crack.h"
#include "solver/engine/simulation/crack_rule.h"

#include <functional>
#include <optional>

namespace platecrack {

/// What the growth needs to know of a step.
struct GrowthStep {
    double start = 0; ///< s
    double end = 0;
    /// Whether a place reaches an edge of the plate, or lies among chips.
    std::function<bool(Point)> isOnEdge;
    /// Whether it lies among chips, or in the ragged surface behind them.
    std::function<bool(Point)> isInRubble;
    /// For a place among or behind chips, the nearest point of the bore as it was drawn.
    std::function<std::optional<Point>(Point)> mouthOf;
};

/// New cracks are appended. A line that only leaves a crack and returns to it is a braid of the same band.
void growCracks(std::vector<Crack>& cracks, const std::vector<Crack>& found, const CrackRule& rule,
                const GrowthStep& step);

} // namespace platecrack
