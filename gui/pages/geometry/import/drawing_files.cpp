#include "gui/pages/geometry/import/drawing_files.h"

#include "gui/common/document/case_files.h"
#include "gui/common/document/document.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"
#include "gui/pages/geometry/import/import_dialog.h"
#include "solver/exchange/drawings/dxf_writer.h"
#include "solver/platform/files.h"

#include <QFileDialog>

namespace platecrack {

QString DrawingFiles::startFolder() const {
    return lastFolder_.empty() ? files_.startFolder() : shownPath(lastFolder_);
}

bool DrawingFiles::hasCase() {
    return document_.tree().exists() || files_.startNew(true);
}

std::filesystem::path DrawingFiles::choose() const {
    return QFileDialog::getOpenFileName(&window_, tr("Import drawing"), startFolder(),
                                        ImportDialog::fileFilter() + ";;" + tr("All files (*)"))
        .toStdString();
}

void DrawingFiles::importFile(const std::filesystem::path& path) {
    lastFolder_ = path.parent_path();
    if (hasCase())
        take(tr("Import %1").arg(shownPath(path.filename())),
             ImportDialog::askForFile(&window_, {document_.tree(), document_.plate()}, path));
}

void DrawingFiles::importPoints() {
    if (hasCase())
        take(tr("Import points"), ImportDialog::askForPoints(&window_, {document_.tree(), document_.plate()}));
}

void DrawingFiles::take(const QString& name, const std::optional<Tree>& revised) {
    if (!revised)
        return;
    Tree next = *revised;
    // The words of a ready case describe its own plate.
    if (document_.path().empty() && !document_.isModified())
        for (const char* key : {"title", "notes"})
            next.set({key}, {});
    document_.change(name, next);
    emit imported();
}

void DrawingFiles::exportDxf() {
    QFileDialog dialog(&window_, tr("Export outline"), startFolder(), tr("DXF drawings (*.dxf)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("dxf");
    dialog.selectFile(files_.name() + ".dxf");
    try {
        const std::string text = toDxf(document_.plate().sketch);
        if (dialog.exec() == QDialog::Accepted)
            saveFile(dialog.selectedFiles().constFirst().toStdString(), text);
    } catch (const std::runtime_error& error) {
        showFailure(&window_, tr("The outline was not exported."), error);
    }
}

} // namespace platecrack
