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
    /// Changes a dimension by so much from its value at the start of the drag, to a multiple of the step. It stays
    /// where it is if that would spoil the plate. A whole drag is one undo step.
    void dragValue(const KeyPath& key, double change, double step);
    void endValueDrag();
    /// The key of the dimension or radius that is selected alone. Empty if there is none.
    KeyPath selectedValue() const;
    /// Makes it a parameter if it is none, and asks for a study of that.
    void vary(const KeyPath& key);
    void eraseSelected();

signals:
    void redrawNeeded();
    void trialChanged();
    void selectionChanged();
    void refused(const QString& reason);
    void dimensionAdded(const std::string& id);
    void variationRequested(const std::string& key);

private:
    void followDocument();
    /// With the sketch as it is solved, so that the solver starts from what the user sees.
    Tree treeAsShown() const;

    Document& document_;
    SketchCurves curves_;
    std::optional<Trial> trial_;
    Selection selection_;
    Tree beforeDrag_;
};

} // namespace platecrack
