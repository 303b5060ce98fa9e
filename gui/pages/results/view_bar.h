// The row of commands above the views: how many, what lies over them, and the tools.
#pragma once

#include "gui/pages/results/results_model.h"

#include <QToolBar>

class QLabel;

namespace platecrack {

class ViewBar : public QToolBar {
    Q_OBJECT

public:
    ViewBar(ResultsModel& model, QMenu* exports, QWidget* parent = nullptr);

    QAction* plots() const { return plots_; }
    /// Shown unless a tool has something to say.
    void setKey(const QString& key);

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    void addViewCounts();
    void addSolidView();
    void addOverlays();
    QMenu* addTool(ResultsModel::Tool tool, const char* name, const QString& text, const QString& help);
    void addProbeTool();
    void addLineTool();
    void addMenuButton(QMenu* menu);

    ResultsModel& model_;
    QAction* plots_ = nullptr;
    QLabel* hint_;
    QString key_;
};

} // namespace platecrack
