#include "gui/pages/material/library_tab.h"

#include "gui/common/document/user_folders.h"
#include "gui/common/translation/material_texts.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"
#include "gui/pages/material/material_comparison.h"
#include "solver/case/edits/model_edits.h"
#include "solver/platform/installation.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace platecrack {
namespace {

std::filesystem::path readyMaterialFolder() {
    return readyCasesFolder() / "materials";
}

} // namespace

LibraryTab::LibraryTab(EditedMaterial& edited, QWidget* parent)
    : MaterialView(edited, parent), name_(makeText("name", tr("Name"), tr("What the library calls this material."))),
      source_(
          makeText("source", tr("Source"), tr("Where the values come from: the batch, the laboratory, the report."))),
      list_(new QListWidget), about_(paragraphLabel()), comparison_(new MaterialComparison(edited)) {
    auto* own = new QHBoxLayout;
    for (QLineEdit* edit : {name_, source_}) {
        own->addWidget(new QLabel(edit->accessibleName()));
        own->addWidget(edit, edit == name_ ? 1 : 2);
    }
    addButton(own, "saveMaterial", tr("Save to the library"), tr("Keep a copy for other cases."), &LibraryTab::save);
    addButton(own, "saveMaterialAs", tr("Save as…"), tr("Write it to a file, to give to a colleague."),
              &LibraryTab::saveAs);
    auto* lower = new QHBoxLayout;
    lower->addLayout(makeShelf(), 1);
    lower->addWidget(comparison_, 3);
    auto* column = new QVBoxLayout(this);
    column->addWidget(headingLabel(tr("The material of this case")));
    column->addLayout(own);
    column->addSpacing(6);
    column->addWidget(headingLabel(tr("Library")));
    column->addLayout(lower, 1);
}

QLineEdit* LibraryTab::makeText(const char* key, const QString& label, const QString& help) {
    auto* edit = new QLineEdit;
    edit->setObjectName(QString("material.") + key);
    edit->setAccessibleName(label);
    edit->setToolTip(plainTip(help));
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, key, label] {
        const std::string text = edit->text().trimmed().toStdString();
        if (edit->isModified())
            edited().set(tr("Change “%1”").arg(label), {key}, text.empty() ? Tree() : text);
        edit->setModified(false);
    });
    return edit;
}

QPushButton* LibraryTab::addButton(QBoxLayout* line, const char* name, const QString& text, const QString& help,
                                   void (LibraryTab::*work)()) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(plainTip(help));
    connect(button, &QPushButton::clicked, this, [this, work] {
        try {
            (this->*work)();
        } catch (const std::runtime_error& error) {
            showFailure(this, tr("That did not work, and nothing was changed."), error);
        }
    });
    line->addWidget(button);
    return button;
}

QLayout* LibraryTab::makeShelf() {
    list_->setObjectName("library");
    list_->setAccessibleName(tr("Library"));
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list_, &QListWidget::currentRowChanged, this, &LibraryTab::showCurrent);
    auto* shelf = new QVBoxLayout;
    shelf->addWidget(list_, 1);
    shelf->addWidget(about_);
    needingChoice_[0] =
        addButton(shelf, "useMaterial", tr("Use in this case"),
                  tr("Replaces the case's material by a copy, and in the paper's model its ℓ too. Undo takes it back."),
                  &LibraryTab::use);
    auto* line = new QHBoxLayout;
    shelf->addLayout(line);
    needingChoice_[1] = addButton(line, "duplicateMaterial", tr("Duplicate"), tr("Make a copy in the library."),
                                  &LibraryTab::duplicate);
    needingChoice_[2] = addButton(line, "removeMaterial", tr("Delete"), tr("Cases that use it keep their copies."),
                                  &LibraryTab::remove);
    addButton(shelf, "addMaterial", tr("Add from a file…"), tr("Copy a material file into the library."),
              &LibraryTab::addFile);
    return shelf;
}

void LibraryTab::list(const std::filesystem::path& chosen) {
    const QSignalBlocker silence(list_);
    entries_.clear();
    list_->clear();
    std::vector<std::filesystem::path> paths;
    for (const std::filesystem::path& place : {readyMaterialFolder(), earlierMaterialFolder(), userMaterialFolder()})
        std::ranges::copy(materialFilesIn(place), std::back_inserter(paths));
    if (std::ranges::count(paths, visitor_) > 0)
        visitor_.clear();
    if (!visitor_.empty())
        paths.push_back(visitor_);
    for (const std::filesystem::path& path : paths) {
        Entry& entry = entries_.emplace_back(Entry{path, {}, {}});
        try {
            entry.file = readMaterialFile(path);
        } catch (const InputError& error) {
            entry.failure = shownFailure(error);
        }
        auto* item = new QListWidgetItem(entry.file ? shownWords(entry.file->material.name)
                                                    : tr("%1 (cannot be read)").arg(shownPath(path.filename())),
                                         list_);
        item->setToolTip(plainTip(shownPath(path)));
        if (path == chosen || list_->count() == 1)
            list_->setCurrentItem(item);
    }
    showCurrent();
}

void LibraryTab::visit(const std::filesystem::path& path) {
    visitor_ = std::filesystem::absolute(path).lexically_normal();
    list(std::filesystem::path(visitor_));
}

const LibraryTab::Entry* LibraryTab::current() const {
    return list_->currentRow() < 0 ? nullptr : &entries_.at(list_->currentRow());
}

void LibraryTab::showCurrent() {
    const Entry* entry = current();
    const bool readable = entry != nullptr && entry->file;
    needingChoice_[0]->setEnabled(readable);
    needingChoice_[1]->setEnabled(readable);
    needingChoice_[2]->setEnabled(entry != nullptr && entry->path.parent_path() != readyMaterialFolder() &&
                                  entry->path != visitor_);
    about_->setText((readable           ? shownWords(entry->file->material.source)
                     : entry != nullptr ? entry->failure
                                        : QString())
                        .left(400));
    about_->setVisible(!about_->text().isEmpty());
    tint(about_, readable ? Tint::Note : Tint::Problem);
    comparison_->compareWith(readable ? entry->file : std::nullopt);
}

void LibraryTab::writeOwn(const std::filesystem::path& path) const {
    writeMaterialFile(path, standaloneMaterial(edited().tree(), edited().plate()), edited().lengthScale());
}

void LibraryTab::store(const Tree& material, std::optional<double> lengthScale) {
    QDir().mkpath(shownPath(userMaterialFolder()));
    const std::filesystem::path path = unusedMaterialPath(userMaterialFolder(), material["name"].text());
    writeMaterialFile(path, material, lengthScale);
    list(path);
}

void LibraryTab::save() {
    const std::string name = edited().tree()["name"].text();
    if (name.empty()) {
        name_->setFocus();
        throw InputError({}, Text::tr("Give the material a name first."));
    }
    const auto namesake = std::ranges::find_if(
        entries_, [&](const Entry& entry) { return entry.file && entry.file->material.name == name; });
    if (namesake != entries_.end() && namesake->path.parent_path() == readyMaterialFolder())
        throw InputError({}, Text::tr("A material of that name comes with the program. Give yours another name."));
    if (namesake != entries_.end() && ask(this, tr("Replace “%1” in the library?").arg(QString::fromStdString(name)),
                                          QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
        return;
    QDir().mkpath(shownPath(userMaterialFolder()));
    const std::filesystem::path path =
        namesake != entries_.end() ? namesake->path : unusedMaterialPath(userMaterialFolder(), name);
    writeOwn(path);
    list(path);
}

void LibraryTab::saveAs() {
    QFileDialog dialog(this, tr("Save the material"), shownPath(unusedMaterialPath({}, edited().tree()["name"].text())),
                       tr("PlateCrack materials (*.material)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(materialExtension);
    if (dialog.exec() == QDialog::Accepted)
        writeOwn(dialog.selectedFiles().front().toStdString());
}

void LibraryTab::use() {
    const MaterialFile file = current()->file.value();
    Tree next = edited().document().tree();
    const bool cohesive = edited().plate().fracture.traits().usesStrength;
    next.set(edited().path(), cohesive ? withMeasuredStrength(file.tree) : file.tree);
    if (file.lengthScale && !cohesive)
        next.set(MaterialTexts::lengthScale().key, *file.lengthScale);
    edited().document().change(tr("Use a material from the library"), next);
}

void LibraryTab::duplicate() {
    MaterialFile file = current()->file.value();
    const auto isTaken = [&](const Entry& entry) {
        return entry.file && entry.file->material.name == file.tree["name"].text();
    };
    for (int number = 1; std::ranges::any_of(entries_, isTaken); ++number)
        file.tree.set(
            {"name"},
            tr("%1, copy %2").arg(QString::fromStdString(file.material.name), QString::number(number)).toStdString());
    store(file.tree, file.lengthScale);
}

void LibraryTab::addFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Add a material"), {},
                                                      tr("PlateCrack materials (*.material);;All files (*)"));
    if (path.isEmpty())
        return;
    const MaterialFile file = readMaterialFile(path.toStdString());
    store(file.tree, file.lengthScale);
}

void LibraryTab::remove() {
    if (ask(this, tr("Delete “%1” from the library? This cannot be undone.").arg(list_->currentItem()->text()),
            QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
        return;
    std::filesystem::remove(current()->path);
    list({});
}

void LibraryTab::showEvent(QShowEvent* event) {
    list(current() != nullptr ? std::filesystem::path(current()->path) : std::filesystem::path());
    MaterialView::showEvent(event);
}

void LibraryTab::redraw() {
    for (const auto& [edit, key] : {std::pair(name_, "name"), std::pair(source_, "source")}) {
        if (const QString text = shownWords(edited().tree()[key].text()); text != edit->text() && !edit->isModified()) {
            edit->setText(text);
            edit->setCursorPosition(0);
        }
    }
}

} // namespace platecrack
