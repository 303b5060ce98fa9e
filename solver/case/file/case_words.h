// A case's title, notes and sources, which describe its values and change no run.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/case.h"

namespace platecrack {

/// Leaves what a run depends on: no words, no notes of origin and no measurements.
Tree withoutWords(Tree root);

/// Drops those words of a ready case or material whose values are no longer the ready ones. A user's own words stay.
Tree withoutOutlivedWords(Tree root);

/// As far as it can be read.
Material materialOf(const Tree& material, const Case& plate = {});

} // namespace platecrack
