// Reads a DXF file, text or binary, as its CAD program shows it.
#pragma once

#include "solver/exchange/drawings/drawing.h"

namespace platecrack {

/// Lines on this layer are slits.
constexpr std::string_view dxfSlitLayer = "PLATECRACK_SLITS";
/// Each layer whose name starts so holds the edges round one region.
constexpr std::string_view dxfRegionLayer = "PLATECRACK_REGION_";

/// The source names the file in messages. Throws InputError.
Drawing readDxf(std::string_view bytes, const std::string& source);

} // namespace platecrack
