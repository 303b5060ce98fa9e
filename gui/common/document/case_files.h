// Opening and saving the document, with the questions and the messages that go with them.
#pragma once

#include <QCoreApplication>
#include <QDir>
#include <filesystem>

class QWidget;

namespace platecrack {

class Document;

/// That of the case of this name in a folder of ready cases, or else the name.
QString titleOfCase(const QString& name, const QDir& folder);

class CaseFiles {
public:
    /// Dialogs start in the folder, until the case has a file.
    CaseFiles(Document& document, QWidget& window, std::filesystem::path folder)
        : document_(document), window_(window), folder_(std::move(folder)) {}

    /// A ready case, or the case of a results folder, opens as a copy. Says what is wrong if it returns false.
    bool open(const std::filesystem::path& path);
    /// The printed slide gate plate, or its material and settings alone.
    bool startNew(bool empty);
    /// Work that was never saved, which counts as a change.
    void recover(const std::string& text, const std::filesystem::path& path, const QString& name);
    /// Each returns false if the user cancels or saving fails.
    bool save();
    bool saveAs();
    /// Asks about unsaved changes.
    bool mayReplace();

    /// Without the extension; also for a case that has no file yet.
    QString name() const;
    QString startFolder() const;

private:
    bool saveTo(const std::filesystem::path& path);

    Document& document_;
    QWidget& window_;
    std::filesystem::path folder_;
    QString untitledName_;

    Q_DECLARE_TR_FUNCTIONS(platecrack::CaseFiles)
};

} // namespace platecrack
