#include "gui/pages/geometry/geometry_page.h"

#include "gui/common/document/mesh_preview.h"
#include "gui/common/document/stress_bar.h"
#include "gui/common/document/stress_preview.h"
#include "gui/common/forms/key_form.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/panels.h"
#include "gui/pages/geometry/mesh_panel.h"
#include "gui/pages/geometry/parameter_panel.h"
#include "gui/pages/geometry/shape_panel.h"
#include "gui/pages/geometry/sketch_canvas.h"
#include "gui/pages/geometry/sketch_tool_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QScrollArea>
#include <QTabWidget>

namespace platecrack {

GeometryPage::GeometryPage(Document& document, const MeshPreview& preview, StressPreview& stress, QWidget* parent)
    : Page(parent), preview_(preview), editor_(document), canvas_(new SketchCanvas(editor_, stress)),
      panels_(new QTabWidget), prompt_(promptLabel()), freedom_(new QLabel) {
    const auto addPanel = [this](QWidget* panel, const QString& title) {
        panel->layout()->setContentsMargins(8, 8, 8, 8);
        panels_->addTab(scrollingPanel(panel), title);
    };
    addPanel(new ShapePanel(editor_), tr("Shape"));
    addPanel(new ParameterPanel(document), tr("Parameters"));
    addPanel(new MeshPanel(document, preview), tr("Mesh"));
    panels_->setObjectName("geometryPanels");
    auto* tools = new SketchToolBar;
    auto* work = new QWidget;
    auto* column = new QVBoxLayout(work);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(tools);
    column->addWidget(prompt_);
    column->addWidget(canvas_, 1);
    column->addWidget(new StressBar(stress));
    column->addLayout(makeEntryRow());
    layOutBeside(*this, panels_, work);

    connect(tools, &SketchToolBar::toolChosen, this, [this](ToolKind kind) {
        canvas_->setTool(kind);
        canvas_->setFocus();
    });
    connect(tools, &SketchToolBar::deletionAsked, &editor_, &SketchEditor::eraseSelected);
    connect(canvas_, &SketchCanvas::toolChanged, tools, &SketchToolBar::showTool);
    connect(canvas_, &SketchCanvas::toolChanged, this, &GeometryPage::showPrompt);
    connect(canvas_, &SketchCanvas::acted, this, &GeometryPage::showPrompt);
    connect(canvas_, &SketchCanvas::promptChanged, this, [this] {
        if (!refusing_)
            showPrompt();
    });
    connectEditor(stress);
    connect(&document, &Document::changed, this, &GeometryPage::showFreedom);
    connect(&document, &Document::changed, this, &GeometryPage::showPrompt);
    connect(&preview, &MeshPreview::changed, this, [this] { showMesh(meshShown_); });
    connect(panels_, &QTabWidget::currentChanged, this, [this] { showMesh(meshShown_); });
    setFocusProxy(canvas_);
}

void GeometryPage::connectEditor(StressPreview& stress) {
    connect(&editor_, &SketchEditor::refused, this, [this](const QString& reason) {
        prompt_->setText(reason);
        tint(prompt_, Tint::Problem);
        refusing_ = true;
    });
    connect(&editor_, &SketchEditor::selectionChanged, this, [this] {
        if (!editor_.selection().isEmpty())
            panels_->setCurrentIndex(0);
    });
    connect(&editor_, &SketchEditor::trialChanged, &stress, [this, &stress] {
        if (const auto& trial = editor_.trial(); !trial || trial->drawn.problems.empty())
            stress.follow(trial ? &trial->sketch : nullptr);
    });
    connect(&editor_, &SketchEditor::variationRequested, this, &GeometryPage::variationRequested);
}

QLayout* GeometryPage::makeEntryRow() {
    auto* entry = new QLineEdit;
    entry->setObjectName("entry");
    entry->setAccessibleName(tr("Coordinates"));
    entry->setPlaceholderText(tr("x; y"));
    entry->setToolTip(plainTip(tr("Type in place of a click, and press Enter: x; y for a point, @dx; dy for a step, "
                                  "length < angle, or one size.")));
    entry->setFixedWidth(24 * fontMetrics().averageCharWidth());
    connect(canvas_, &SketchCanvas::typingStarted, entry, [entry](const QString& text) {
        entry->setText(text);
        entry->setFocus();
    });
    connect(entry, &QLineEdit::returnPressed, this, [this, entry] {
        if (!canvas_->enter(entry->text()))
            return;
        entry->clear();
        if (entry->hasFocus())
            canvas_->setFocus();
    });
    auto* place = new QLabel;
    connect(canvas_, &SketchCanvas::pointerMoved, place, [place](Point point) {
        place->setText(tr("x %1   y %2 mm").arg(shownNumber(point.x + 0.0, 6), shownNumber(point.y + 0.0, 6)));
    });
    place->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* snap = new QCheckBox(tr("Snap to grid"));
    snap->setChecked(true);
    connect(snap, &QCheckBox::toggled, canvas_, &SketchCanvas::setSnapping);
    freedom_->setObjectName("freedom");
    freedom_->setToolTip(plainTip(tr("How many more dimensions and constraints would hold every point in place. A "
                                     "sketch need not be fully defined to run.")));
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(new QLabel(tr("Type a point or size:")));
    row->addWidget(entry);
    row->addWidget(snap);
    row->addWidget(place, 1);
    row->addWidget(freedom_);
    return row;
}

void GeometryPage::showPrompt() {
    prompt_->setText(canvas_->prompt());
    tint(prompt_, Tint::Note);
    refusing_ = false;
}

void GeometryPage::showFreedom() {
    const CaseCheck& check = editor_.document().check();
    const QString state = !check.freedom.problems.empty() ? tr("Constraints conflict")
                          : check.freedom.count == 0      ? tr("Fully defined")
                                                          : tr("Degrees of freedom: %1").arg(check.freedom.count);
    const QString area = tr("Area %1 mm²").arg(shownNumber(check.drawn.outline.area, 6));
    freedom_->setText(check.plate.sketch.points.empty() ? QString()
                      : check.drawn.problems.empty()    ? area + "   ·   " + state
                                                        : state);
}

void GeometryPage::showMesh(bool shown) {
    meshShown_ = shown;
    const bool isWanted = shown || panels_->currentIndex() == panels_->count() - 1;
    canvas_->setMesh(isWanted && preview_.frame() ? preview_.frame()->mesh : nullptr);
}

void GeometryPage::fit() {
    canvas_->fit();
}

void GeometryPage::showNewPlate() {
    editor_.select({});
    canvas_->setTool(ToolKind::Select);
    canvas_->fit();
}

bool GeometryPage::reveal(const Problem& problem) {
    if (!problem.key.starts_with("sketch"))
        return KeyForm::reveal(*this, problem.key);
    const QString table = QString::fromStdString(problem.key).section('.', 1, 1);
    const std::string id = QString::fromStdString(problem.key).section('.', 2, 2).toStdString();
    canvas_->setTool(ToolKind::Select);
    if (table == "constraints" && editor_.sketch().constraints.contains(id))
        editor_.select({{}, {}, {id}});
    else if (table == "points" && editor_.sketch().points.contains(id))
        editor_.select({{id}});
    else if (!pointsOf(editor_.sketch(), id).empty())
        editor_.select({{}, {id}});
    if (problem.at)
        canvas_->pointOut(*problem.at);
    canvas_->setFocus();
    return true;
}

} // namespace platecrack
