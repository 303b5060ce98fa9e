// What the titles, settings and footnotes round a table say, such as "Density: 3.2 g/cm³" or "#LOAD /MPa:0.2".
#pragma once

#include "solver/exchange/tables/header_words.h"
#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// Folded, and without those of the header.
std::vector<std::string> linesAround(const Grid& grid, const TableLayout& layout);

struct StatedNumber {
    std::string before; ///< From the end of its key.
    std::string digits;
    std::string after;
};

/// The numbers that follow one of the keys in a line.
std::vector<StatedNumber> numbersAfter(const std::vector<std::string>& lines, const Spellings& keys);

/// Those of them that have a unit of the quantity before or after them, in the unit of the case.
std::set<double> statedValues(const std::vector<std::string>& lines, const Spellings& keys, Quantity quantity);

/// Asks about a column that these lines make something else: expansion under load, or a tangent coefficient.
void questionByStatedSettings(const Grid& grid, const TableChoices& choices, TableImport& result);

/// Takes the density and the specific heat that go with a diffusivity, where no column has them.
void takeStatedConstants(const Grid& grid, TableImport& result);

} // namespace platecrack
