// Reads the boundary of a Gmsh mesh, with its physical groups.
#pragma once

#include "solver/exchange/drawings/drawing.h"

#include <stop_token>

namespace platecrack {

/// Sides in a straight row and in the same groups become one line. Throws InputError or Interrupted.
Drawing readMsh(std::string_view bytes, const std::string& source, const std::stop_token& stop);

} // namespace platecrack
