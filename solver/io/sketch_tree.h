// Writes a drawing into the tree of a case.
#pragma once

#include "solver/io/toml_tree.h"
#include "solver/model/sketch.h"

namespace platecrack {

/// Replaces [sketch] and [edge_groups]. Entries that stay keep their place and their comments.
void writeSketch(Tree& root, const GroupedSketch& drawing);

} // namespace platecrack
