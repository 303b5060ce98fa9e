// The six property tables of a material as one grid, with a row for each temperature.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/expression.h"
#include "solver/case/model/quantity.h"

namespace platecrack {

/// The temperature, and then the properties in the order of materialProperties. A cell is a number in the unit of the
/// case, an expression, or nothing. A lone value in a row without a temperature is a constant.
using PropertyRow = std::array<Tree, 1 + materialProperties.size()>;
using PropertyRows = std::vector<PropertyRow>;

Quantity quantityOfColumn(std::size_t column);

/// By rising temperature. Values that share a temperature within one property get a row each.
PropertyRows propertyRowsOf(const Tree& material, const Parameters& parameters);

/// One property as the case holds it. Faulty cells go in too, so that they are not lost and stop a run.
Tree propertyOf(const PropertyRows& rows, std::size_t column);

struct CheckedRows {
    std::map<std::pair<std::size_t, std::size_t>, ValueVerdict> marks; ///< By row and column.
    Material sound;                                                    ///< Its tables hold the cells without faults.
};

/// Messages speak in the unit of each column, which is an index among the units of its quantity.
CheckedRows checkRows(const PropertyRows& rows, const Parameters& parameters, const std::vector<std::size_t>& units);

/// Puts a block of cells with its first at a row and a column. A block that brings its own temperatures never moves
/// the values of other columns: from the first row it replaces its columns, and from a later one it adds to them.
PropertyRows withBlock(PropertyRows rows, const std::vector<Tree::List>& block, std::size_t row, std::size_t column,
                       const Parameters& parameters);

} // namespace platecrack
