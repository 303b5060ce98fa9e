// The buttons that choose a tool of the sketcher.
#pragma once

#include "gui/pages/geometry/tool.h"

#include <QToolBar>

namespace platecrack {

class SketchToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit SketchToolBar(QWidget* parent = nullptr);

    void showTool(ToolKind kind);

signals:
    void toolChosen(platecrack::ToolKind kind);
    void deletionAsked();

private:
    std::map<ToolKind, QAction*> tools_;
};

} // namespace platecrack
