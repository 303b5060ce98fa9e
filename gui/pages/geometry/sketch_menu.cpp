#include "gui/pages/geometry/sketch_menu.h"

#include "gui/pages/geometry/sketch_canvas.h"
#include "solver/case/edits/parameter_edits.h"
#include "solver/case/sketch/constraint_rules.h"

namespace platecrack {

SketchMenu::SketchMenu(SketchCanvas& canvas, SketchEditor& editor) : QMenu(&canvas) {
    setObjectName("sketchMenu");
    setAttribute(Qt::WA_DeleteOnClose);
    addValue(canvas, editor);
    const Selection& selection = editor.selection();
    for (const bool dimensions : {true, false}) {
        addSeparator();
        for (const auto& [name, kind] : constraintTypes())
            if (const Sketch::Constraint constraint{kind, selection.points, selection.edges};
                constraint.isDimension() == dimensions && selection.constraints.empty() &&
                fits(editor.sketch(), asStored(editor.sketch(), constraint)))
                add(name.c_str(), titleOf(kind), [&editor, constraint] { editor.constrain(constraint); });
    }
    addSeparator();
    if (!selection.isEmpty())
        add("deleteSelection", tr("Delete"), [&editor] { editor.eraseSelected(); });
    add("selectAll", tr("Select all edges"), [&editor] { editor.select({{}, edgeIds(editor.sketch())}); });
    add("fitView", tr("Show the whole plate"), [&canvas] { canvas.fit(); });
}

void SketchMenu::add(const char* name, const QString& text, const std::function<void()>& work) {
    addAction(text, this, work)->setObjectName(name);
}

void SketchMenu::addValue(SketchCanvas& canvas, SketchEditor& editor) {
    const KeyPath key = editor.selectedValue();
    if (key.empty())
        return;
    for (const Annotation& label : canvas.annotations()) {
        if (label.valueKey != key)
            continue;
        add("changeValue", tr("Change the value"), [&canvas, label] { canvas.editValue(label); });
        if (const Tree& root = editor.document().tree(); drivingKey(root, key) == key)
            add("nameValue", tr("Give it a name"),
                [&canvas, label, name = nameForDimension(root, key)] { canvas.editValue(label, name); });
    }
    add("varyValue", tr("Vary this"), [&editor, key] { editor.vary(key); });
}

} // namespace platecrack
