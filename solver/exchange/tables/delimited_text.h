// Splits CSV, TSV and the text that spreadsheets put on the clipboard.
#pragma once

#include "solver/exchange/tables/grid.h"

namespace platecrack {

/// The text is UTF-8. A separator of 0 is found from the text, and a space stands for any number of them.
/// Throws InputError with the place.
Grid splitDelimited(std::string_view text, char separator, const std::string& place);

} // namespace platecrack
