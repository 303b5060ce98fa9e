// The row of commands above the views: how many, what lies over them, and the tools.
#pragma once

#include "gui/results/results_model.h"

#include <QToolBar>

class QLabel;

namespace platecrack {

class ViewBar : public QToolBar {
    Q_OBJECT

public:
    ViewBar(ResultsModel& model, QMenu* exports, QWidget* parent = nullptr);

    QAction* plots() const { return plots_; }

private:
    void addViewCounts();
    void addOverlays();
    QMenu* addTool(ResultsModel::Tool tool, const char* name, const QString& text, const QString& help);
    void addProbeTool();
    void addLineTool();
    void addMenuButton(QMenu* menu);

    ResultsModel& model_;
    QAction* plots_ = nullptr;
};

} // namespace platecrack
