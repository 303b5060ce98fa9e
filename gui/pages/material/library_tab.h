// Materials as files of their own: those that come with the program, and the user's.
#pragma once

#include "gui/pages/material/edited_material.h"
#include "solver/lab/material_file.h"

class QBoxLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace platecrack {

class MaterialComparison;

class LibraryTab : public MaterialView {
    Q_OBJECT

public:
    explicit LibraryTab(EditedMaterial& edited, QWidget* parent = nullptr);

    /// Lists and chooses a file from anywhere, without copying it into the library.
    void visit(const std::filesystem::path& path);

protected:
    void redraw() override;
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        std::filesystem::path path;
        std::optional<MaterialFile> file;
        QString failure;
    };

    QLineEdit* makeText(const char* key, const QString& label, const QString& help);
    /// The work may throw InputError and RunError.
    QPushButton* addButton(QBoxLayout* line, const char* name, const QString& text, const QString& help,
                           void (LibraryTab::*work)());
    QLayout* makeShelf();
    void list(const std::filesystem::path& chosen);
    const Entry* current() const;
    void showCurrent();
    void writeOwn(const std::filesystem::path& path) const;
    void store(const Tree& material, std::optional<double> lengthScale);
    void save();
    void saveAs();
    void use();
    void duplicate();
    void addFile();
    void remove();

    std::vector<Entry> entries_;
    std::filesystem::path visitor_;
    QLineEdit* name_;
    QLineEdit* source_;
    QListWidget* list_;
    QLabel* about_;
    std::array<QPushButton*, 3> needingChoice_{};
    MaterialComparison* comparison_;
};

} // namespace platecrack
