// Writes a drawing into the tree of a case.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/sketch.h"

namespace platecrack {

/// Replaces [sketch] and [edge_groups]. Entries that stay keep their place and their comments.
void writeSketch(Tree& root, const GroupedSketch& drawing);

} // namespace platecrack
