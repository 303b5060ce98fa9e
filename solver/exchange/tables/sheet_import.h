// One sheet of an import: which of its columns and rows are read.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// A diffusivity stays among the tables, since its density and specific heat may be on other sheets.
TableImport importSheet(const Workbook& book, std::size_t sheet, TableChoices choices);

/// The first fifty, for a message.
std::string quotedList(const std::vector<std::string>& names);

} // namespace platecrack
