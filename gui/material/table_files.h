// Asks for the table files that the page reads and writes.
#pragma once

#include "solver/tables/workbook.h"

class QString;
class QWidget;

namespace platecrack {

/// Nothing if the user cancels, or after a message that says why the file cannot be read.
std::optional<Workbook> askForWorkbook(QWidget* parent, const QString& title);

/// Writes the grid as xlsx or CSV, or shows why it cannot.
void askToExport(QWidget* parent, const QString& name, const Grid& grid);

} // namespace platecrack
