// The window: one case, its run and its results.
#pragma once

#include "gui/document/mesh_preview.h"
#include "gui/run/run_controller.h"
#include "gui/window_actions.h"

#include <QMainWindow>

class QLabel;
class QProgressBar;

namespace platecrack {

class ConvergenceChart;
class FrameBrowser;
class SidePanel;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Each run gets a new folder under the root.
    explicit MainWindow(std::filesystem::path resultsRoot, QWidget* parent = nullptr);

    /// A case file or a results folder. What is wrong with it appears in the side panel.
    void open(const std::filesystem::path& path);

private:
    void connectCommands();
    void connectRun();
    /// Reads the case from its file again, so that edits made elsewhere count.
    bool loadCase(const std::vector<std::string>& overrides);
    void previewCase(const std::vector<std::string>& overrides);
    void loadResults(const std::filesystem::path& folder);
    std::vector<std::string> qualityOverride() const;
    void startRun();
    void showOutcome(const Summary& summary);
    void updateCommands();

    std::filesystem::path resultsRoot_;
    std::filesystem::path casePath_;
    std::filesystem::path resultsFolder_;
    std::optional<CaseFile> file_;

    WindowActions commands_;
    SidePanel* panel_;
    ConvergenceChart* chart_;
    FrameBrowser* browser_;
    QLabel* status_;
    QProgressBar* progress_;
    MeshPreview preview_;
    RunController runner_;
};

} // namespace platecrack
