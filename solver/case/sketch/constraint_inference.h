// Gives edges the constraints that they evidently have, without moving them by more than a slip of the hand.
#pragma once

#include "solver/case/model/sketch.h"
#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {

/// Beyond this, solving for each constraint would take too long, and edges are only held horizontal or vertical.
constexpr std::size_t mostInferredEdges = 80;

/// Each of these arcs that rounds the corner between two lines becomes a fillet of the same id.
void recogniseFillets(GroupedSketch& drawing, const Ids& edges);

/// Horizontal, vertical, in line, tangent, concentric, equal, symmetric and on an axis. A symmetric plate gets its axis
/// as a guide. The slack is the angle in radians up to which a joint counts as smooth.
void inferConstraints(GroupedSketch& drawing, const Ids& fresh, double slack = 1e-3);

} // namespace platecrack
