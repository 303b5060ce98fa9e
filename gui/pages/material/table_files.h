// Asks for the table files that the page reads and writes.
#pragma once

#include "solver/exchange/tables/workbook.h"

class QString;
class QWidget;

namespace platecrack {

/// By its extension.
bool isTableFile(const std::filesystem::path& path);

/// Each gives nothing if the user cancels, or after a message that says why the table cannot be read.
std::optional<Workbook> askForWorkbook(QWidget* parent, const QString& title);
std::optional<Workbook> workbookInFile(QWidget* parent, const std::filesystem::path& path);
std::optional<Workbook> workbookOnClipboard(QWidget* parent);

/// Writes the grid as xlsx or CSV, or shows why it cannot.
void askToExport(QWidget* parent, const QString& name, const Grid& grid);

} // namespace platecrack
