// The temperature of a column's values, where its name says something else than its rows.
#pragma once

#include "solver/exchange/tables/property_series.h"

namespace platecrack {

/// Moves the entries to the temperature that the user or the name gives. Returns false after a question.
bool settleTemperature(std::vector<SeriesEntry>& entries, std::size_t column, const TableChoices& choices,
                       TableImport& result);

} // namespace platecrack
