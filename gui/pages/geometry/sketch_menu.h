// The context menu of the sketcher: what can be done with the selection.
#pragma once

#include <QMenu>

namespace platecrack {

class SketchCanvas;
class SketchEditor;

/// It deletes itself when it closes.
class SketchMenu : public QMenu {
    Q_OBJECT

public:
    SketchMenu(SketchCanvas& canvas, SketchEditor& editor);

private:
    void add(const char* name, const QString& text, const std::function<void()>& work);
    void addValue(SketchCanvas& canvas, SketchEditor& editor);
};

} // namespace platecrack
