// Puts the edges of a revised drawing into the groups of the edges that they stand for.
#pragma once

#include "solver/case/edits/edge_matching.h"

namespace platecrack {

/// A group that the drawing has already stays as it is; one that finds no edges is left empty. An edge is divided
/// where the old ones were, as at the end of a clamp.
void carryGroups(const EdgeGroups& oldGroups, const EdgeMatch& match, GroupedSketch& drawing);

} // namespace platecrack
