// Picks the reader for a file by its extension.
#pragma once

#include "solver/exchange/drawings/drawing.h"

#include <filesystem>
#include <stop_token>

namespace platecrack {

/// In lower case, with the dot.
std::vector<std::string> drawingExtensions();

bool isDrawingFile(const std::filesystem::path& path);

/// Throws InputError or Interrupted.
Drawing readDrawing(const std::filesystem::path& path, const std::stop_token& stop = {});

} // namespace platecrack
