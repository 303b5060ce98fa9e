// Taking the document's outline from a drawing, and giving it back as one.
#pragma once

#include "solver/case/file/toml_tree.h"

#include <QObject>
#include <filesystem>
#include <optional>

namespace platecrack {

class CaseFiles;
class Document;

class DrawingFiles : public QObject {
    Q_OBJECT

public:
    DrawingFiles(Document& document, CaseFiles& files, QWidget& window)
        : document_(document), files_(files), window_(window) {}

    /// Empty if the user cancels.
    std::filesystem::path choose() const;
    /// Each import shows its preview first, and is one undo step.
    void importFile(const std::filesystem::path& path);
    void importPoints();
    void exportDxf();

signals:
    void imported();

private:
    /// Starts an empty sketch if no case is open.
    bool hasCase();
    void take(const QString& name, const std::optional<Tree>& revised);
    QString startFolder() const;

    Document& document_;
    CaseFiles& files_;
    QWidget& window_;
    std::filesystem::path lastFolder_;
};

} // namespace platecrack
