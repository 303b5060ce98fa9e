// Reads a plate from the list of its corners.
#pragma once

#include "solver/exchange/drawings/drawing.h"

namespace platecrack {

/// The text is UTF-8. A hole follows an empty line, or the return of a loop to its first point. Throws InputError.
Drawing readPointList(std::string_view text, const std::string& source);

} // namespace platecrack
