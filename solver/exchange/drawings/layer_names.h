// What the name of a layer or a line type says of its curves, in the languages of drawing offices.
#pragma once

#include <string_view>

namespace platecrack {

/// The names are in UTF-8.
bool namesAnnotation(std::string_view layer);
/// Such as "Outline" or "Bohrungen", and layer 0.
bool namesEdges(std::string_view layer);
bool namesDashes(std::string_view lineType);

} // namespace platecrack
