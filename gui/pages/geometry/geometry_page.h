// The page on which the plate is drawn and its mesh is set.
#pragma once

#include "gui/common/document/page.h"
#include "gui/pages/geometry/sketch_editor.h"

class QLabel;
class QLayout;
class QTabWidget;

namespace platecrack {

class MeshPreview;
class SketchCanvas;
class StressPreview;

class GeometryPage : public Page {
    Q_OBJECT

public:
    GeometryPage(Document& document, const MeshPreview& preview, StressPreview& stress, QWidget* parent = nullptr);

    bool reveal(const Problem& problem) override;
    /// The mesh also shows while its panel is open.
    void showMesh(bool shown);
    void fit();
    /// For a drawing that has nothing in common with the last.
    void showNewPlate();

signals:
    void variationRequested(const std::string& key);

private:
    void connectEditor(StressPreview& stress);
    QLayout* makeEntryRow();
    void showPrompt();
    void showFreedom();

    const MeshPreview& preview_;
    SketchEditor editor_;
    SketchCanvas* canvas_;
    QTabWidget* panels_;
    QLabel* prompt_;
    QLabel* freedom_;
    bool meshShown_ = false;
    bool refusing_ = false; ///< Whether the prompt now says why an edit was refused.
};

} // namespace platecrack
