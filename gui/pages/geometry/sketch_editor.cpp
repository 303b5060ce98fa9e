#include "gui/pages/geometry/sketch_editor.h"

#include "gui/common/drawing/annotations.h"
#include "gui/common/forms/doubtful_number.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/translation/shown_texts.h"
#include "solver/case/edits/condition_edits.h"
#include "solver/case/edits/parameter_edits.h"
#include "solver/case/file/sketch_tree.h"
#include "solver/case/file/toml_text.h"
#include "solver/case/sketch/constraint_rules.h"
#include "solver/case/sketch/sketch_building.h"

#include <QRegularExpression>
#include <utility>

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
    emit trialChanged();
    emit redrawNeeded();
}

void SketchEditor::dropTrial() {
    trial_.reset();
    emit trialChanged();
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
        emit refused(shownFailure(error));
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
        const Ids lines = constraint.edges;
        constraint = asStored(drawing.sketch, constraint);
        if (constraint.edges != lines)
            tryConstraint(drawing.sketch, {Sketch::Constraint::Kind::Parallel, {}, lines});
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
    static const QRegularExpression naming(R"(^\s*([^=<>!]+?)\s*=(?!=)(.*)$)");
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
        Tree next = treeAsShown();
        setDriven(next, key, isNamed ? match.captured(1).replace(' ', '_').toStdString() : std::string(), value);
        document_.change(tr("Change a dimension"), next);
    } catch (const InputError& error) {
        emit refused(shownFailure(error));
    }
}

Tree SketchEditor::treeAsShown() const {
    Tree root = document_.tree();
    writeSketch(root, document_.drawing());
    return root;
}

void SketchEditor::dragValue(const KeyPath& key, double change, double step) {
    if (!beforeDrag_.exists())
        beforeDrag_ = treeAsShown();
    const Tree& start = beforeDrag_.at(drivingKey(beforeDrag_, key));
    if (!start.isNumber()) {
        emit refused(tr("This dimension is a formula. Change what it depends on, or type a number in its place."));
        return;
    }
    Tree next = beforeDrag_;
    setDriven(next, key, {}, std::round(std::round((start.number() + change) / step) * step * 1e9) / 1e9);
    if (next != document_.tree() && checkCase(toText(next), {}).problems.size() <= document_.check().problems.size())
        document_.change(tr("Change a dimension"), next, "dimension");
}

void SketchEditor::endValueDrag() {
    if (std::exchange(beforeDrag_, {}).exists())
        document_.endGesture();
}

KeyPath SketchEditor::selectedValue() const {
    if (!selection_.points.empty() || selection_.edges.size() + selection_.constraints.size() != 1)
        return {};
    const std::string& id = selection_.edges.empty() ? selection_.constraints[0] : selection_.edges[0];
    bool isTied = false;
    for (const auto& [own, constraint] : sketch().constraints) {
        using enum Sketch::Constraint::Kind;
        const bool isOfEdge = !selection_.edges.empty() && std::ranges::count(constraint.edges, id) > 0;
        const bool isItsSize = constraint.kind == Length || constraint.kind == Radius || constraint.kind == Diameter;
        if (selection_.edges.empty() ? own == id && constraint.isDimension() : isOfEdge && isItsSize)
            return {"sketch", "constraints", own, constraint.kind == Angle ? "value_deg" : "value_mm"};
        isTied = isTied || isOfEdge;
    }
    if (!selection_.edges.empty() && sketch().fillets.contains(id))
        return {"sketch", "fillets", id, "radius_mm"};
    if (!selection_.edges.empty() && sketch().circles.contains(id) &&
        (!isTied || !sketch().circles.at(id).formula.empty()))
        return {"sketch", "circles", id, "radius_mm"};
    return {};
}

void SketchEditor::vary(const KeyPath& key) {
    Tree next = treeAsShown();
    const std::string name = nameForDimension(next, key);
    if (!next["parameters"][name].exists()) {
        setDriven(next, key, name, Tree(next.at(key)));
        document_.change(tr("Name a dimension"), next);
    }
    emit variationRequested("parameters." + name);
}

void SketchEditor::eraseSelected() {
    if (selection_.isEmpty())
        emit refused(tr("Select what to delete first."));
    else
        apply(tr("Delete"), [this](GroupedSketch& drawing) { eraseSelection(drawing, selection_); });
}

} // namespace platecrack
