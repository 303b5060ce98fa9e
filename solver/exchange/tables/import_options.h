// The choices and the questions of an import as words, for the command line.
#pragma once

#include "solver/exchange/tables/table_import.h"
#include "solver/support/errors.h"

namespace platecrack {

/// Takes "B=young_modulus:MPa". Without a unit, that of the header holds. Throws InputError.
void chooseColumn(const std::string& option, const Workbook& book, TableChoices& choices);

/// Takes "C=1400". Throws InputError.
void chooseTemperature(const std::string& option, TableChoices& choices);

/// Takes "height_mm=100" or "vertical_travel=true". Throws InputError.
void chooseSetting(const std::string& option, LabTest test, TableChoices& choices);

/// The obstacles, each with the option that settles it.
InputError refusalWithOptions(const Workbook& book, const TableImport& found);

/// A line for each column that is read: its header, quantity and unit.
Texts describeColumns(const TableLayout& layout);

} // namespace platecrack
