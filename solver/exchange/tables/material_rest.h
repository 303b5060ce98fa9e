// What a material has beside its tables, as two further columns of keys and values, so that its export loses nothing.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/exchange/tables/grid.h"

namespace platecrack {

/// The first row of the grid is its header. The material holds no expressions.
Grid withRestOfMaterial(Grid properties, const Tree& material);

/// "key = value" in TOML, with tables in braces.
std::string lineOfCase(const std::string& key, const Tree& value);

/// Takes those columns out of the grid. No value if it has none. Throws InputError with the place.
Tree takeRestOfMaterial(Grid& grid, const std::string& place);

} // namespace platecrack
