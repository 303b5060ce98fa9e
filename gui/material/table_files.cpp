#include "gui/material/table_files.h"

#include "gui/widgets/messages.h"
#include "solver/support/errors.h"
#include "solver/tables/grid_writer.h"

#include <QFileDialog>

namespace platecrack {
namespace {

class TableFiles {
    Q_DECLARE_TR_FUNCTIONS(TableFiles)
};

} // namespace

std::optional<Workbook> askForWorkbook(QWidget* parent, const QString& title) {
    const QString path = QFileDialog::getOpenFileName(
        parent, title, {}, TableFiles::tr("Tables (*.xlsx *.xlsm *.csv *.tsv *.txt);;All files (*)"));
    try {
        if (!path.isEmpty())
            return readWorkbook(path.toStdString());
    } catch (const InputError& error) {
        showFailure(parent, TableFiles::tr("The table cannot be read."), error);
    }
    return std::nullopt;
}

void askToExport(QWidget* parent, const QString& name, const Grid& grid) {
    QFileDialog dialog(parent, TableFiles::tr("Export"), name, TableFiles::tr("Excel workbook (*.xlsx);;CSV (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("xlsx");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.contains("*.csv") ? "csv" : "xlsx");
    });
    try {
        if (dialog.exec() == QDialog::Accepted)
            writeGrid(dialog.selectedFiles().front().toStdString(), grid);
    } catch (const RunError& error) {
        showFailure(parent, TableFiles::tr("The table was not exported."), error);
    }
}

} // namespace platecrack
