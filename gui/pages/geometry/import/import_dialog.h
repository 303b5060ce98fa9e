// Shows what a drawing or a list of points holds before it replaces the plate.
#pragma once

#include "gui/pages/geometry/import/import_worker.h"

#include <QDialog>
#include <filesystem>
#include <optional>

class QBoxLayout;

namespace platecrack {

class ImportPanel;
class ImportPicture;
class RevisionPanel;

class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// The case with the drawing in it, or nothing if the user cancels.
    static std::optional<Tree> askForFile(QWidget* parent, const ImportTarget& target,
                                          const std::filesystem::path& path);
    /// The text box starts with what is on the clipboard.
    static std::optional<Tree> askForPoints(QWidget* parent, const ImportTarget& target);
    /// By its extension.
    static bool takes(const std::filesystem::path& path);
    /// For QFileDialog.
    static QString fileFilter();

private:
    ImportDialog(QWidget* parent, const ImportTarget& target);
    ImportRequest request() const;
    void choose();

    void addPointBox();
    void awaitOutcome();
    void present(const ImportOutcome& outcome);
    std::optional<Tree> answer();

    ImportPicture* picture_;
    RevisionPanel* revision_;
    ImportPanel* panel_;
    ImportWorker* worker_;
    QBoxLayout* columns_;
    QPushButton* accept_ = nullptr;
    Tree revised_;
    std::optional<double> thickness_;
};

} // namespace platecrack
