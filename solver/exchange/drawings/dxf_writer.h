// Gives the outline back to a CAD program.
#pragma once

#include "solver/case/model/sketch.h"

namespace platecrack {

/// A DXF R2000 text in mm, with the edges, fillets included, and the slits and each region on a layer of their own.
/// The outline need not be closed. Throws InputError if an edge cannot be drawn.
std::string toDxf(const Sketch& sketch);

} // namespace platecrack
