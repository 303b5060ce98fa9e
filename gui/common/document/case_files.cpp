#include "gui/common/document/case_files.h"

#include "gui/common/document/document.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"
#include "solver/case/edits/plate_edits.h"
#include "solver/case/file/toml_text.h"
#include "solver/platform/files.h"
#include "solver/platform/installation.h"

#include <QFileDialog>

namespace platecrack {

namespace fs = std::filesystem;

QString CaseFiles::name() const {
    return document_.path().empty() ? untitledName_ : shownPath(document_.path().stem());
}

QString CaseFiles::startFolder() const {
    std::error_code error;
    return shownPath(!document_.path().empty()    ? document_.path().parent_path()
                     : fs::exists(folder_, error) ? folder_
                                                  : folder_.parent_path());
}

bool CaseFiles::open(const fs::path& path) {
    std::error_code error;
    const bool isResults = fs::is_directory(path, error);
    const bool isReady = fs::weakly_canonical(path, error).string().starts_with((readyCasesFolder() / "").string());
    try {
        const fs::path file = isResults ? path / "case.toml" : path;
        if (isResults || isReady) {
            document_.openCopy(file);
            untitledName_ = shownPath(isResults ? file.parent_path().filename() : file.stem());
        } else {
            document_.open(path);
        }
        return true;
    } catch (const InputError& refusal) {
        showFailure(&window_, tr("The case cannot be opened."), refusal);
        return false;
    }
}

bool CaseFiles::startNew(bool empty) {
    if (!open(firstCaseOfWindow()))
        return false;
    const Tree refractory = document_.tree();
    // The plate is the paper's, which has no band to take off. Its fixed faces would tear so weak a material.
    if (!open(readyCasesFolder() / "slide_gate_plate.toml"))
        return false;
    Tree root = document_.tree();
    for (const char* key : {"plate", "materials", "fracture", "gate", "time", "phases", "service"})
        root.set({key}, refractory[key]);
    for (const char* id : {"steel", "faces"})
        root.set({"conditions", id}, refractory["conditions"][id]);
    root.set({"conditions", "frame", "type"}, "contact");
    for (const char* key : {"title", "notes"})
        root.set({key}, {});
    if (empty)
        replaceDrawing(root, {});
    untitledName_ = tr("Untitled");
    document_.reset(toText(root), {});
    return true;
}

void CaseFiles::recover(const std::string& text, const fs::path& path, const QString& name) {
    untitledName_ = name.isEmpty() ? tr("Untitled") : name;
    document_.reset(text, path);
    document_.undoStack().resetClean();
}

bool CaseFiles::saveTo(const fs::path& path) {
    try {
        document_.save(path);
        return true;
    } catch (const RunError& error) {
        showFailure(&window_, tr("The case was not saved."), error);
        return false;
    }
}

bool CaseFiles::save() {
    return document_.path().empty() ? saveAs() : saveTo(document_.path());
}

bool CaseFiles::saveAs() {
    QFileDialog dialog(&window_, tr("Save case"), startFolder(), tr("PlateCrack cases (*.toml)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("toml");
    dialog.selectFile(name() + ".toml");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().constFirst().toStdString());
}

bool CaseFiles::mayReplace() {
    if (!document_.isModified())
        return true;
    const int answer = ask(&window_, tr("Save the changes to “%1”?").arg(name()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

QString titleOfCase(const QString& name, const QDir& folder) {
    try {
        const Tree root = parseTree(readTextFile(folder.filePath(name + ".toml").toStdString(), mostCaseBytes), {});
        return root["title"].exists() ? shownWords(root["title"].text()) : name;
    } catch (const InputError&) {
        return name;
    }
}

} // namespace platecrack
