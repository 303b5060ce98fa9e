#include "gui/pages/geometry/sketch_editor.h"

#include "gui/common/drawing/annotations.h"
#include "gui/common/forms/doubtful_number.h"
#include "gui/common/forms/number_edit.h"
#include "solver/case/edits/condition_edits.h"
#include "solver/case/edits/parameter_edits.h"
#include "solver/case/file/sketch_tree.h"
#include "solver/case/sketch/constraint_rules.h"
#include "solver/case/sketch/sketch_building.h"

#include <QRegularExpression>

namespace platecrack {

SketchEditor::SketchEditor(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, &SketchEditor::followDocument);
    connect(&document, &Document::replaced, this, [this] { select({}); });
}

void SketchEditor::followDocument() {
    curves_ = curvesOf(sketch());
    trial_.reset();
    Selection kept = selection_;
    std::erase_if(kept.points, [&](const std::string& id) { return !sketch().points.contains(id); });
    std::erase_if(kept.edges, [&](const std::string& id) { return pointsOf(sketch(), id).empty(); });
    std::erase_if(kept.constraints, [&](const std::string& id) { return !sketch().constraints.contains(id); });
    select(kept);
    emit redrawNeeded();
}

void SketchEditor::showTrial(const Sketch& sketch) {
    trial_ = {sketch, curvesOf(sketch), checkOutline(sketch)};
    emit redrawNeeded();
}

void SketchEditor::dropTrial() {
    trial_.reset();
    emit redrawNeeded();
}

void SketchEditor::select(const Selection& selection) {
    if (selection == selection_)
        return;
    selection_ = selection;
    emit selectionChanged();
    emit redrawNeeded();
}

Ids SketchEditor::selectedPoints() const {
    std::set<std::string> points(selection_.points.begin(), selection_.points.end());
    for (const std::string& edge : selection_.edges)
        for (const std::string& point : pointsOf(sketch(), edge))
            points.insert(point);
    return {points.begin(), points.end()};
}

bool SketchEditor::apply(const QString& name, const std::function<void(GroupedSketch&)>& edit) {
    GroupedSketch drawing = document_.drawing();
    try {
        edit(drawing);
    } catch (const InputError& error) {
        emit refused(QString::fromUtf8(error.what()));
        return false;
    } catch (const std::out_of_range&) {
        emit refused(tr("An edge names a point that the sketch does not have. Delete that edge first."));
        return false;
    }
    Tree next = document_.tree();
    writeSketch(next, drawing);
    // A line of symmetry that has become a guide now lies inside the plate.
    if (drawing.sketch.guides.size() > sketch().guides.size())
        dropSpentSymmetry(next);
    document_.change(name, next);
    dropTrial();
    return true;
}

void SketchEditor::constrain(Sketch::Constraint constraint) {
    std::string id;
    const bool added = apply(titleOf(constraint.kind), [&](GroupedSketch& drawing) {
        if (constraint.isDimension() && fits(drawing.sketch, constraint))
            constraint.value = std::round(measure(drawing.sketch, constraint) * 1e6) / 1e6;
        id = addConstraint(drawing.sketch, constraint);
        if (constraint.kind == Sketch::Constraint::Kind::Coincident && constraint.edges.empty())
            mergePoints(drawing, constraint.points[0], constraint.points[1]);
    });
    if (!added)
        return;
    select({});
    if (constraint.isDimension())
        emit dimensionAdded(id);
}

void SketchEditor::setValue(const KeyPath& key, const QString& text) {
    static const QRegularExpression naming(R"(^\s*(\S+?)\s*=(?!=)(.*)$)");
    const QRegularExpressionMatch match = naming.match(text);
    const bool isNamed = match.hasMatch() && !text.contains('?');
    const Tree value = parseValue(isNamed ? match.captured(2) : text);
    if (!value.exists())
        return;
    try {
        if (const QString doubt = doubtAbout(text); !doubt.isEmpty())
            throw InputError({}, doubt.toStdString());
        if (value.isText())
            evaluate(value.text(), document_.plate().parameters);
        Tree next = document_.tree();
        writeSketch(next, document_.drawing()); // The solver then starts from what the user sees.
        setDriven(next, key, isNamed ? match.captured(1).toStdString() : std::string(), value);
        document_.change(tr("Change a dimension"), next);
    } catch (const InputError& error) {
        emit refused(QString::fromUtf8(error.what()));
    }
}

void SketchEditor::eraseSelected() {
    if (selection_.isEmpty())
        emit refused(tr("Select what to delete first."));
    else
        apply(tr("Delete"), [this](GroupedSketch& drawing) { eraseSelection(drawing, selection_); });
}

} // namespace platecrack
