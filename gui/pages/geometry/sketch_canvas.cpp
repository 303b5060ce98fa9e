#include "gui/pages/geometry/sketch_canvas.h"

#include "gui/common/document/stress_preview.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/pages/geometry/sketch_menu.h"
#include "gui/pages/geometry/sketch_painting.h"
#include "gui/pages/geometry/typed_entry.h"
#include "solver/case/edits/parameter_edits.h"

#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QToolTip>

namespace platecrack {

SketchCanvas::SketchCanvas(SketchEditor& editor, const StressPreview& stress, QWidget* parent)
    : PlanView(parent), editor_(editor), stress_(stress), tool_(makeSelectTool(editor)),
      valueEdit_(new QLineEdit(this)) {
    setAccessibleName(tr("Sketch"));
    valueEdit_->setObjectName("dimensionValue");
    valueEdit_->setToolTip(
        plainTip(tr("A number, an expression such as length / 2, or name = value to make a parameter.")));
    valueEdit_->hide();
    connect(valueEdit_, &QLineEdit::editingFinished, this, [this] {
        const KeyPath key = std::exchange(editedKey_, {});
        if (valueEdit_->hasFocus())
            setFocus();
        valueEdit_->hide();
        if (!key.empty() && valueEdit_->isModified())
            editor_.setValue(key, valueEdit_->text());
        keepInView();
    });
    connect(&editor, &SketchEditor::redrawNeeded, this, &SketchCanvas::redraw);
    connect(&stress, &StressPreview::changed, this, &SketchCanvas::repaintScene);
    connect(&editor, &SketchEditor::dimensionAdded, this, [this](const std::string& id) {
        for (const Annotation& annotation : annotations())
            if (annotation.isConstraint && annotation.id == id)
                editValue(annotation);
    });
    connect(&editor.document(), &Document::replaced, this, [this] {
        setTool(ToolKind::Select);
        fit();
    });
    // A change from elsewhere, such as an undo, may have taken away what the tool has picked.
    connect(&editor.document(), &Document::changed, this, [this] {
        if (!acting_ && tool_->anchor()) {
            tool_->cancel();
            emit acted();
        }
        if (!acting_)
            keepInView();
    });
}

void SketchCanvas::setTool(ToolKind kind) {
    if (tool_->anchor())
        tool_->cancel();
    kind_ = kind;
    tool_ = kind == ToolKind::Select ? makeSelectTool(editor_)
            : kind <= ToolKind::Slit ? makeDrawingTool(kind, editor_)
                                     : makeEditingTool(kind, editor_);
    if (kind != ToolKind::Select && kind != ToolKind::Offset && kind != ToolKind::Mirror && kind != ToolKind::Move)
        editor_.select({});
    setCursor(kind == ToolKind::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
    emit toolChanged(kind);
}

void SketchCanvas::setMesh(std::shared_ptr<const Triangulation> mesh) {
    if (std::exchange(mesh_, std::move(mesh)) != mesh_)
        redraw();
}

Box SketchCanvas::subject() const {
    Box box = editor_.document().check().drawn.outline.box;
    for (const Curve& guide : editor_.curves().guides)
        for (const Point end : {guide.from, guide.to})
            box.include(end);
    return box;
}

std::vector<Annotation> SketchCanvas::annotations() const {
    const auto& trial = editor_.trial();
    return layOutAnnotations(trial ? trial->sketch : editor_.sketch(), trial ? trial->curves : editor_.curves(), view(),
                             QFontMetricsF(font()), true);
}

void SketchCanvas::paintScene(const Sheet& sheet) {
    shown_ = annotations();
    paintSketch(sheet, editor_, shown_, mesh_.get(), stress_.estimate());
}

void SketchCanvas::paintOverlay(const Sheet& sheet) {
    if (!pointer_)
        return;
    if (const Curve* curve = editor_.curves().find(pointer_->edge);
        curve != nullptr && pointer_->point.empty() && !editor_.trial()) {
        QColor glow = sheet.inks.selected;
        glow.setAlpha(110);
        sheet.stroke(view().trace(*curve), glow, 5);
    }
    tool_->paint(sheet, *pointer_);
    sheet.painter.setPen(QPen(sheet.inks.selected, 1.5));
    if (!pointer_->point.empty())
        sheet.painter.drawEllipse(view().pixel(pointer_->place), 6, 6);
    else if (kind_ != ToolKind::Select)
        sheet.painter.drawEllipse(view().pixel(pointer_->place), 2, 2);
}

Pick SketchCanvas::pickAt(Point place, double within) const {
    Pick pick{place, place, place};
    pick.pixel = 1 / view().scale;
    double nearest = within;
    for (const auto& [id, point] : editor_.sketch().points) {
        if (norm(point - place) <= nearest) {
            nearest = norm(point - place);
            pick.point = id;
            pick.place = point;
        }
    }
    nearest = within;
    for (const auto* curves : {&editor_.curves().guides, &editor_.curves().slits, &editor_.curves().edges}) {
        for (const Curve& curve : *curves) {
            if (const double distance = norm(curve.project(place) - place); distance <= nearest) {
                nearest = distance;
                pick.edge = curve.id;
            }
        }
    }
    return pick;
}

Pick SketchCanvas::pickAt(QPointF pixel, Qt::KeyboardModifiers keys) const {
    const double within = reach / view().scale;
    Pick pick = pickAt(view().point(pixel), within);
    pick.adds = (keys & (Qt::ShiftModifier | Qt::ControlModifier)) != 0;
    const auto snapped = [&](double value) {
        return std::round(std::round(value / gridStep()) * gridStep() * 1e9) / 1e9;
    };
    if (snapping_)
        pick.onGrid = {snapped(pick.exact.x), snapped(pick.exact.y)};
    if (!pick.point.empty())
        return pick;
    pick.place = pick.onGrid;
    if (const std::optional<Point> anchor = tool_->anchor(); anchor && snapping_) {
        if (std::abs(pick.exact.x - anchor->x) < within)
            pick.place.x = anchor->x;
        if (std::abs(pick.exact.y - anchor->y) < within)
            pick.place.y = anchor->y;
    }
    if (const Curve* curve = editor_.curves().find(pick.edge))
        pick.place = curve->project(pick.place);
    if (const Annotation* label = annotationAt(pixel); label != nullptr && kind_ == ToolKind::Select) {
        (label->isConstraint ? pick.constraint : pick.edge) = label->id;
        pick.valueKey = label->valueKey;
        pick.growth = label->growth;
    }
    return pick;
}

const Annotation* SketchCanvas::annotationAt(QPointF pixel) const {
    const auto found = std::ranges::find_if(shown_, [&](const Annotation& each) { return each.box.contains(pixel); });
    return found == shown_.end() ? nullptr : &*found;
}

void SketchCanvas::editValue(const Annotation& annotation, const std::string& name) {
    const Tree& root = editor_.document().tree();
    editedKey_ = annotation.valueKey;
    const QString naming = name.empty() ? QString() : QString::fromStdString(name) + " = ";
    valueEdit_->setText(naming + shownValue(root.at(drivingKey(root, editedKey_))));
    valueEdit_->setModified(!name.empty());
    QRect box(0, 0, name.empty() ? 130 : 200, valueEdit_->sizeHint().height());
    box.moveCenter(annotation.box.center().toPoint());
    box.moveTo(std::clamp(box.left(), 0, width() - box.width()), std::clamp(box.top(), 0, height() - box.height()));
    valueEdit_->setGeometry(box);
    valueEdit_->show();
    valueEdit_->setSelection(0, static_cast<int>(name.empty() ? valueEdit_->text().size() : std::ssize(name)));
    valueEdit_->setFocus();
}

bool SketchCanvas::enter(const QString& text) {
    const QScopedValueRollback guard(acting_, true);
    emit acted();
    try {
        const TypedEntry entry(text, tool_->anchor().value_or(Point{}), editor_.document().plate().parameters);
        if (entry.place) {
            Pick pick = pickAt(*entry.place, editor_.curves().tolerance);
            pick.adds = true; // So that a selection can be built up by keyboard.
            pick.isTyped = true;
            pick.sizes = entry.sizes;
            tool_->press(pick);
            tool_->release(pick);
        } else if (!tool_->takeSize(entry.sizes.front(), pointer_.value_or(Pick{}))) {
            throw InputError({},
                             Text::tr("A point is needed here. Type x; y, with a semicolon or a space between them."));
        }
    } catch (const InputError& error) {
        emit editor_.refused(shownFailure(error));
        return false;
    }
    keepInView();
    update();
    emit promptChanged();
    return true;
}

void SketchCanvas::backOut() {
    if (!editedKey_.empty()) {
        editedKey_.clear();
        setFocus();
        valueEdit_->hide();
    } else if (!tool_->cancel()) {
        setTool(ToolKind::Select);
    }
    update();
    emit acted();
}

void SketchCanvas::rightClick(QPointF pixel) {
    if (kind_ != ToolKind::Select || tool_->anchor() || !editedKey_.empty())
        return backOut();
    // What is under the pointer is selected first, unless it is a part of the selection.
    if (const Pick pick = pickAt(pixel, {}); !pick.point.empty() || !pick.edge.empty() || !pick.constraint.empty()) {
        tool_->press(pick);
        tool_->cancel();
    }
    (new SketchMenu(*this, editor_))->popup(mapToGlobal(pixel.toPoint()));
}

bool SketchCanvas::event(QEvent* event) {
    if (event->type() == QEvent::Leave && !tool_->anchor()) {
        pointer_.reset();
        update();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const Annotation* label = annotationAt(help->pos());
        QToolTip::showText(help->globalPos(), label != nullptr ? plainTip(label->help) : QString(), this);
        return true;
    }
    return PlanView::event(event);
}

void SketchCanvas::keyPressEvent(QKeyEvent* event) {
    const QString text = event->text();
    if (text.size() == 1 &&
        (text[0].isDigit() || text == "@" || text == "." || (text == "-" && kind_ != ToolKind::Select)))
        emit typingStarted(text);
    else if (event->key() == Qt::Key_Menu && kind_ == ToolKind::Select)
        (new SketchMenu(*this, editor_))->popup(mapToGlobal(rect().center()));
    else
        PlanView::keyPressEvent(event);
}

void SketchCanvas::mousePressEvent(QMouseEvent* event) {
    PlanView::mousePressEvent(event);
    if (event->button() != Qt::LeftButton)
        return;
    const QScopedValueRollback guard(acting_, true);
    emit acted();
    tool_->press(pointer_.emplace(pickAt(event->position(), event->modifiers())));
    update();
    emit promptChanged();
}

void SketchCanvas::mouseMoveEvent(QMouseEvent* event) {
    PlanView::mouseMoveEvent(event);
    const QScopedValueRollback guard(acting_, true);
    tool_->move(pointer_.emplace(pickAt(event->position(), event->modifiers())));
    update();
    emit pointerMoved(pointer_->place);
}

void SketchCanvas::mouseReleaseEvent(QMouseEvent* event) {
    PlanView::mouseReleaseEvent(event);
    const QScopedValueRollback guard(acting_, true);
    if (event->button() == Qt::LeftButton)
        tool_->release(pickAt(event->position(), event->modifiers()));
    update();
}

void SketchCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const Annotation* label = annotationAt(event->position());
        label != nullptr && !label->valueKey.empty() && event->button() == Qt::LeftButton)
        editValue(*label);
    else if (kind_ >= ToolKind::Line && kind_ <= ToolKind::Slit && tool_->cancel())
        emit acted();
}

} // namespace platecrack
