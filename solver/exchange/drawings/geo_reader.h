// Reads the plate that a Gmsh script builds, without running its other commands.
#pragma once

#include "solver/exchange/drawings/drawing.h"

#include <chrono>
#include <stop_token>

namespace platecrack {

/// Throws InputError, also if the script runs longer than the patience, or Interrupted.
Drawing readGeo(std::string_view text, const std::string& source, const std::stop_token& stop,
                std::chrono::milliseconds patience = std::chrono::seconds(10));

} // namespace platecrack
