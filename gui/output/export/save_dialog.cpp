#include "gui/output/export/save_dialog.h"

#include "gui/common/widgets/labels.h"
#include "gui/output/plots/figure_files.h"
#include "solver/support/errors.h"

#include <QFileDialog>
#include <QGuiApplication>
#include <QScopeGuard>

namespace platecrack {
namespace {

QString endingIn(const QString& filter) {
    return filter.section("*.", 1).chopped(1);
}

} // namespace

QStringList SaveDialog::figureFilters() {
    return {tr("PNG image") + " (*.png)", tr("SVG drawing") + " (*.svg)"};
}

QStringList SaveDialog::tableFilters() {
    return {tr("CSV table") + " (*.csv)", tr("Excel workbook") + " (*.xlsx)"};
}

QStringList SaveDialog::reportFilters() {
    return {tr("PDF document") + " (*.pdf)", tr("Web page") + " (*.html)"};
}

QString SaveDialog::save(QWidget* parent, const std::filesystem::path& source, const QString& what,
                         const QStringList& filters, const std::function<void(const std::filesystem::path&)>& write) {
    const QDir own(QDir::cleanPath(QDir(shownPath(source)).absolutePath()));
    QFileDialog dialog(parent, tr("Export"), folder_.isEmpty() ? QDir::cleanPath(own.absoluteFilePath("..")) : folder_);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endingIn(filters.front()));
    dialog.selectFile(own.dirName().replace('.', '_') + '_' + what.toLower() + '.' + dialog.defaultSuffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endingIn(filter)); });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const std::filesystem::path path = dialog.selectedFiles().front().toStdString();
    QStringList endings;
    for (const QString& filter : filters)
        endings << endingIn(filter);
    if (!endings.contains(extensionOf(path)))
        throw InputError({}, tr("The name must end in one of: %1.").arg(endings.join(", ")).toStdString(),
                         path.string());
    folder_ = shownPath(path.parent_path());
    QGuiApplication::setOverrideCursor(Qt::BusyCursor);
    const QScopeGuard restore([] { QGuiApplication::restoreOverrideCursor(); });
    write(path);
    return tr("Saved as %1").arg(shownPath(path));
}

} // namespace platecrack
