// Cuts an edge back to where others cross it.
#pragma once

#include "solver/case/model/sketch.h"

namespace platecrack {

/// Takes away the stretch of the edge that holds the place, up to the nearest crossing on either side, and joins what
/// is left to the edges that cross there. Throws InputError, after which the drawing is of no further use.
void trimEdge(GroupedSketch& drawing, const std::string& edge, Point place);

} // namespace platecrack
