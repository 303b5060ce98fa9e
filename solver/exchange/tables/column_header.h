// Recognises the quantity and the unit that the header of a column names.
#pragma once

#include "solver/case/model/quantity.h"

namespace platecrack {

struct ColumnMeaning {
    Quantity quantity = Quantity::Ignored;
    std::optional<std::size_t> unit{}; ///< Among the units of the quantity.
    bool operator==(const ColumnMeaning&) const = default;
};

struct HeaderReading {
    ColumnMeaning meaning;
    bool named = false;        ///< By a name or a symbol, and not by its unit alone.
    std::string unknownWord{}; ///< In the name, which it may turn into that of something else.
};

HeaderReading readHeader(const std::string& header, std::vector<Quantity> candidates);

/// However it is spelt: W/mK, W m-1 K-1 and W/(m·°C) are one unit.
std::optional<std::size_t> unitNamed(const std::string& text, Quantity quantity);

/// The unit in the brackets of a header, whatever its name says.
std::optional<std::size_t> unitInHeader(const std::string& header, Quantity quantity);

/// The °C in a header such as "Mean expansion from 25 °C" or "CTE 20-T".
std::optional<double> referenceTemperatureIn(const std::string& header);

} // namespace platecrack
