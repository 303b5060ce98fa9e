// Reads the boundary of a Gmsh mesh, with its physical groups.
#pragma once

#include "solver/exchange/drawings/drawing.h"

#include <stop_token>

namespace platecrack {

/// Sides in a row and in the same groups become one line, or one arc if they have nodes between their ends.
/// Throws InputError or Interrupted.
Drawing readMsh(std::string_view bytes, const std::string& source, const std::stop_token& stop);

} // namespace platecrack
