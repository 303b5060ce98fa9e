// The values of any trait of a material as one table, and how much of an example is left in them.
#pragma once

#include "solver/case/model/material.h"

namespace platecrack {

/// A table as it is, and a constant or a group as rows that are numbered. Empty if the material lacks it.
Table valuesOf(const Material& material, const std::string& trait);

enum class Likeness { None, Partly, Same };

/// Partly, if half of the example's values are still there, or if a table has only been scaled.
Likeness likenessOf(const Table& values, const Table& example);

} // namespace platecrack
