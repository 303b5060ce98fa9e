// Shows what a drawing or a list of points holds before it replaces the plate.
#pragma once

#include "solver/case/model/sketch.h"

#include <QDialog>
#include <filesystem>
#include <optional>

class QBoxLayout;

namespace platecrack {

class ImportPanel;
class ImportPicture;
class ImportWorker;
struct ImportOutcome;

class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Nothing if the user cancels.
    static std::optional<GroupedSketch> askForFile(QWidget* parent, const std::filesystem::path& path);
    /// The text box starts with what is on the clipboard.
    static std::optional<GroupedSketch> askForPoints(QWidget* parent);
    /// By its extension.
    static bool takes(const std::filesystem::path& path);
    /// For QFileDialog.
    static QString fileFilter();

private:
    explicit ImportDialog(QWidget* parent);

    void addPointBox();
    void awaitOutcome();
    void present(const ImportOutcome& outcome);
    std::optional<GroupedSketch> answer();

    ImportPicture* picture_;
    ImportPanel* panel_;
    ImportWorker* worker_;
    QBoxLayout* columns_;
    QPushButton* accept_ = nullptr;
    GroupedSketch drawing_;
};

} // namespace platecrack
