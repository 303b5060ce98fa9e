// Reads the silhouette of a plate from the formats of solid modellers.
#pragma once

#include "solver/exchange/drawings/drawing.h"

#include <stop_token>

namespace platecrack {

/// These throw InputError or Interrupted. The source names the file in messages.
Drawing readStep(std::string_view bytes, const std::string& source, const std::stop_token& stop);
Drawing readIges(std::string_view bytes, const std::string& source, const std::stop_token& stop);
Drawing readBrep(std::string_view bytes, const std::string& source, const std::stop_token& stop);

} // namespace platecrack
