// What the sketcher's canvas, tools and panels share: the sketch as shown, the selection, and the way to change it.
#pragma once

#include "gui/common/document/document.h"
#include "solver/case/model/sketch_curves.h"
#include "solver/case/sketch/sketch_removal.h"

namespace platecrack {

class SketchEditor : public QObject {
    Q_OBJECT

public:
    explicit SketchEditor(Document& document, QObject* parent = nullptr);

    Document& document() const { return document_; }
    /// The document's, which picking goes by.
    const Sketch& sketch() const { return document_.plate().sketch; }
    const SketchCurves& curves() const { return curves_; }

    /// A sketch in the middle of a drag, with its own curves and faults.
    struct Trial {
        Sketch sketch;
        SketchCurves curves;
        OutlineCheck drawn;
    };
    const std::optional<Trial>& trial() const { return trial_; }
    void showTrial(const Sketch& sketch);
    void dropTrial();

    const Selection& selection() const { return selection_; }
    void select(const Selection& selection);
    /// The selected points, and those of the selected edges.
    Ids selectedPoints() const;

    /// One undo step. If the edit throws InputError, nothing changes, the user is told, and this returns false.
    bool apply(const QString& name, const std::function<void(GroupedSketch&)>& edit);
    /// A dimension takes the value that the drawing has, and is then offered for editing.
    void constrain(Sketch::Constraint constraint);
    /// The text is a number, an expression, or "name = value".
    void setValue(const KeyPath& key, const QString& text);
    void eraseSelected();

signals:
    void redrawNeeded();
    void selectionChanged();
    void refused(const QString& reason);
    void dimensionAdded(const std::string& id);

private:
    void followDocument();

    Document& document_;
    SketchCurves curves_;
    std::optional<Trial> trial_;
    Selection selection_;
};

} // namespace platecrack
