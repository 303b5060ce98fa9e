// What the text of a cell says: nothing, or a number with either decimal sign.
#pragma once

#include "solver/exchange/tables/grid.h"

namespace platecrack {

/// Trimmed, with full-width characters, no-break spaces and typeset dashes turned into their ASCII forms.
std::string plainCellText(std::string_view text);

/// Empty, a dash, n/a and the like: nothing was measured.
bool meansNoValue(const GridCell& cell);

/// What "RT" stands for, in °C.
constexpr double roomTemperature = 20;
bool meansRoomTemperature(const GridCell& cell);

struct CellNumber {
    double value = 0;
    char decimalSign = 0;     ///< '.' or ',', if the text shows which it uses.
    char doubtfulSign = 0;    ///< The sign in 1.250 or 1,250, which may also separate thousands. It is read as decimal.
    std::string trailing{};   ///< What follows the number, such as a unit. An uncertainty is dropped.
    bool hasFootnote = false; ///< A raised mark follows it.

    /// Nothing if the sign is in doubt and the file's decimal sign is 0.
    std::optional<double> valueWith(char fileSign) const;
};

/// Nothing unless the cell starts with a finite number.
std::optional<CellNumber> numberInCell(const GridCell& cell);
/// A number with nothing after it.
bool isBareNumber(const GridCell& cell);

/// "20-1000" or "RT to 1000 °C" as two cells, each with the unit.
std::optional<std::pair<GridCell, GridCell>> rangeInCell(const GridCell& cell);

/// The decimal sign that the cells show, or 0 if they show none or both.
char decimalSignOf(const std::vector<const GridCell*>& cells);

} // namespace platecrack
