// Writes a drawing into the tree of a case.
#pragma once

#include "solver/io/toml_tree.h"
#include "solver/model/sketch.h"

namespace platecrack {

/// The values of a constraint's key "type".
const std::vector<std::pair<std::string, Sketch::Constraint::Kind>>& constraintTypes();

/// Replaces [sketch] and [edge_groups]. Entries that stay keep their place and their comments.
void writeSketch(Tree& root, const GroupedSketch& drawing);

} // namespace platecrack
