// The case that a run or a study stored keeps its meaning when a default changes.
#pragma once

#include "solver/case/file/toml_tree.h"

namespace platecrack {

/// Results and studies store which defaults their case was read with. Those that do not had the first.
constexpr int caseDefaults = 2;

/// The text with those defaults written in, wherever today's would read it otherwise. With the first, the model was AT2
/// whatever the material, and expansion counted from the stress-free temperature. Throws InputError if it is not TOML.
std::string withDefaultsOf(int defaults, const std::string& text, const std::string& name);

/// For a material that was stored on its own. One that names no reference is from when that was its stress-free
/// temperature.
Tree withExpansionReference(Tree material);

} // namespace platecrack
