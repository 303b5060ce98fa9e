// The page that shows a run as it goes, or the results of an earlier one.
#pragma once

#include "gui/run/run_controller.h"
#include "solver/io/toml_tree.h"

#include <QWidget>

class QLabel;

namespace platecrack {

class ConvergenceChart;
class Document;
class FieldGrid;
class FrameBrowser;
class SidePanel;

class ResultsPage : public QWidget {
    Q_OBJECT

public:
    ResultsPage(const Document& document, RunController& runner, QWidget* parent = nullptr);

    /// Shows the starting mesh, unless there are results.
    void showPreview(const FramePointer& frame);
    /// Both take the document as the case that the results belong to.
    void beginRun(const std::filesystem::path& folder);
    void load(const std::filesystem::path& folder);

    /// Empty if there are no results.
    const std::filesystem::path& folder() const { return folder_; }
    FieldGrid& grid() const;

signals:
    void outcomeKnown(const QString& sentence);

private:
    void showCase();
    void followDocument();
    void showOutcome(const Summary& summary);

    const Document& document_;
    std::filesystem::path folder_;
    Tree solvedCase_;
    SidePanel* panel_;
    ConvergenceChart* chart_;
    FrameBrowser* browser_;
    QLabel* outOfDate_;
};

} // namespace platecrack
