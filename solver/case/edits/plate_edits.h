// Changes of the whole plate: half or full, or another drawing altogether.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/sketch.h"

namespace platecrack {

/// Whether the case has the parameters and the edges of the ready slide gate plates.
bool followsTemplate(const Tree& root);
bool isFullPlate(const Tree& root);
/// Adds or removes the second half of such a plate, and its symmetry condition. Whatever else was drawn stays.
void setFullPlate(Tree& root, GroupedSketch drawing, bool full);

/// Puts a drawing in the place of the case's. Conditions and the throttling path stay only where the new
/// drawing has a group of the same name, and parameters only where something still uses them.
void replaceDrawing(Tree& root, const GroupedSketch& drawing);

} // namespace platecrack
