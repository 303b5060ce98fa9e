#include "gui/pages/material/table_files.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/messages.h"
#include "solver/case/model/origins.h"
#include "solver/exchange/tables/grid_writer.h"
#include "solver/support/errors.h"

#include <QClipboard>
#include <QFileDialog>

namespace platecrack {
namespace {

class TableFiles {
    Q_DECLARE_TR_FUNCTIONS(platecrack::TableFiles)
};

/// The reader refuses the last two, with a message that says how to save them.
const QStringList tablePatterns{"*.xlsx", "*.xlsm", "*.csv", "*.tsv", "*.txt", "*.asc", "*.xls", "*.ods"};

std::optional<Workbook> readOrExplain(QWidget* parent, const std::function<Workbook()>& read) {
    try {
        return read();
    } catch (const InputError& error) {
        showFailure(parent, TableFiles::tr("The table cannot be read."), error);
        return std::nullopt;
    }
}

} // namespace

bool isTableFile(const std::filesystem::path& path) {
    return tablePatterns.contains('*' + QString::fromStdString(path.extension().string()), Qt::CaseInsensitive);
}

std::optional<Workbook> askForWorkbook(QWidget* parent, const QString& title) {
    const QString path = QFileDialog::getOpenFileName(
        parent, title, {}, TableFiles::tr("Tables (%1);;All files (*)").arg(tablePatterns.join(' ')));
    return path.isEmpty() ? std::nullopt : workbookInFile(parent, path.toStdString());
}

std::optional<Workbook> workbookInFile(QWidget* parent, const std::filesystem::path& path) {
    return readOrExplain(parent, [&] { return readWorkbook(path); });
}

std::optional<Workbook> workbookOnClipboard(QWidget* parent) {
    return readOrExplain(parent, [] {
        return workbookFromText(QGuiApplication::clipboard()->text().toStdString(),
                                shownText(clipboardSource()).toStdString());
    });
}

void askToExport(QWidget* parent, const QString& name, const Grid& grid) {
    const QString withCommas = TableFiles::tr("CSV with semicolons and decimal commas (*.csv)");
    QStringList kinds{TableFiles::tr("Excel workbook (*.xlsx)"),
                      TableFiles::tr("CSV with commas and decimal points (*.csv)")};
    const bool hasDecimalComma = QLocale().decimalPoint() == ",";
    kinds.insert(hasDecimalComma ? 1 : 2, withCommas);
    QFileDialog dialog(parent, TableFiles::tr("Export"), name, kinds.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("xlsx");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.contains("*.csv") ? "csv" : "xlsx");
    });
    try {
        if (dialog.exec() != QDialog::Accepted)
            return;
        // A name that is typed with .csv under the first kind gets the locale's separators.
        const QString kind = dialog.selectedNameFilter() == kinds[0] ? kinds[1] : dialog.selectedNameFilter();
        writeGrid(dialog.selectedFiles().front().toStdString(), grid, kind == withCommas ? ',' : '.');
    } catch (const RunError& error) {
        showFailure(parent, TableFiles::tr("The table was not exported."), error);
    }
}

} // namespace platecrack
