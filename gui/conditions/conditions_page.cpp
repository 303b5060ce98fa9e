#include "gui/conditions/conditions_page.h"

#include "gui/conditions/condition_form.h"
#include "gui/conditions/conditions_canvas.h"
#include "gui/document/document.h"
#include "gui/document/mesh_preview.h"
#include "gui/drawing/condition_painting.h"
#include "gui/forms/key_form.h"
#include "gui/forms/shifting_form.h"
#include "gui/widgets/icons.h"
#include "gui/widgets/labels.h"
#include "gui/widgets/panels.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QToolBar>
#include <set>

namespace platecrack {
namespace {

const KeyPath pathEntry{"throttling_path"};

QIcon pathIcon() {
    return drawnIcon([](QPainter& painter) {
        painter.setPen(QPen(pathColour, 1.3));
        painter.drawRoundedRect(QRectF(1, 4.5, 14, 7), 3.5, 3.5);
        painter.drawEllipse(QPointF(4.5, 8), 3.5, 3.5);
    });
}

} // namespace

ConditionsPage::ConditionsPage(Document& document, const MeshPreview& preview, QWidget* parent)
    : Page(parent), document_(document), canvas_(new ConditionsCanvas(document)), list_(new QListWidget),
      form_(new ShiftingForm(
          document,
          [this] {
              KeyPath signature = chosen_ / (document_.tree().at(chosen_).exists() ? "+" : "-") /
                                  document_.tree().at(chosen_)["type"].text();
              for (const std::string& group : document_.tree()["edge_groups"].keys())
                  signature.push_back(group);
              return signature;
          },
          [this](KeyForm& form) { buildForm(form); })),
      prompt_(promptLabel()), accept_(new QPushButton(tr("Use this start"))) {
    accept_->setObjectName("acceptStart");
    connect(accept_, &QPushButton::clicked, this, [this] {
        Tree next = document_.tree();
        applyStart(next, outline(), suggestion_.value());
        document_.change(accept_->text(), next);
    });
    auto* work = new QWidget;
    auto* column = new QVBoxLayout(work);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(makeToolBar());
    auto* row = new QHBoxLayout;
    row->addWidget(prompt_, 1);
    row->addWidget(accept_);
    column->addLayout(row);
    column->addWidget(canvas_, 1);
    layOutBeside(*this, makePanel(preview), work);
    connectCanvas();
    connect(&document, &Document::changed, this, &ConditionsPage::refresh);
    connect(&document, &Document::replaced, this, [this] { choose({}); });
}

const Outline& ConditionsPage::outline() const {
    return document_.check().drawn.outline;
}

QToolBar* ConditionsPage::makeToolBar() {
    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    const auto add = [bar](const char* name, const QIcon& icon, const QString& text, const QString& help) {
        QAction* action = bar->addAction(icon, text);
        action->setObjectName(name);
        action->setToolTip(plainTip(help));
        bar->widgetForAction(action)->setMinimumWidth(64);
        return action;
    };
    constexpr std::array names{"heating", "cooling",  "heldTemperature", "heatFlux", "fixture",
                               "roller",  "symmetry", "displacement",    "pressure"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto preset = static_cast<Preset>(i);
        const ConditionLook look = lookOf(preset);
        connect(add(names[i], iconOf(preset), look.title, look.help), &QAction::triggered, this, [this, preset, look] {
            Tree next = document_.tree();
            const std::string id = addCondition(next, preset, {});
            document_.change(tr("Add “%1”").arg(look.title), next);
            choose({"conditions", id});
            canvas_->setFocus();
        });
        if (preset == Preset::HeatFlux || preset == Preset::Symmetry || preset == Preset::Pressure)
            bar->addSeparator();
    }
    connect(add("path", pathIcon(), tr("Throttling path"),
                tr("The area that the bore sweeps, which cracks should stay out of.")),
            &QAction::triggered, this, [this] { choose(pathEntry); });
    return bar;
}

QWidget* ConditionsPage::makePanel(const MeshPreview& preview) {
    list_->setObjectName("conditionList");
    list_->setAccessibleName(tr("Conditions"));
    list_->setFixedHeight(8 * (fontMetrics().height() + 6));
    list_->setIconSize({20, 20});
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list_, &QListWidget::currentRowChanged, this,
            [this](int row) { choose(row < 0 ? KeyPath() : KeyPath(entries_.at(row))); });
    QLabel* drifting = paragraphLabel(
        tr("The supports leave the plate free to move, so it will be held in place in a way that causes no stress."));
    drifting->setObjectName("drifting");
    tint(drifting, Tint::Note);
    drifting->hide();
    connect(&preview, &MeshPreview::changed, drifting, [drifting, &preview] {
        if (!preview.isBusy())
            drifting->setVisible(preview.isHeldAgainstDrifting());
    });
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(4, 4, 4, 4);
    column->addWidget(headingLabel(tr("Conditions")));
    column->addWidget(list_);
    column->addWidget(form_, 1);
    column->addWidget(drifting);
    return scrollingPanel(panel);
}

void ConditionsPage::connectCanvas() {
    connect(canvas_, &ConditionsCanvas::edgeClicked, this, [this](int curve) {
        if (chosen_ == pathEntry)
            return pickBore(curve);
        if (isConditionChosen())
            return pickEdges({curve}, true);
        for (const auto& [id, condition] : document_.plate().conditions)
            if (std::ranges::binary_search(curvesUnder(condition, document_.plate(), outline()), curve))
                return choose({"conditions", id});
    });
    connect(canvas_, &ConditionsCanvas::edgesGathered, this, [this](const std::vector<int>& curves) {
        if (isConditionChosen())
            pickEdges(curves, false);
    });
    connect(canvas_, &ConditionsCanvas::strokeDragged, this, [this](double direction, double stroke) {
        Tree next = document_.tree();
        next.set(pathEntry / "direction_deg", direction);
        next.set(pathEntry / "stroke_mm", stroke);
        document_.change(tr("Drag the stroke"), next, "stroke");
        choose(pathEntry);
    });
    connect(canvas_, &ConditionsCanvas::dragEnded, &document_, &Document::endGesture);
    connect(canvas_, &ConditionsCanvas::backedOut, this, [this] { choose({}); });
}

bool ConditionsPage::isConditionChosen() const {
    return chosen_.size() == 2 && document_.plate().conditions.contains(chosen_[1]);
}

std::vector<int> ConditionsPage::chosenCurves() const {
    return curvesIn(document_.tree().at(chosen_)[chosen_ == pathEntry ? "bore" : "edges"].text(), document_.plate(),
                    outline());
}

void ConditionsPage::pickEdges(const std::vector<int>& curves, bool toggles) {
    const std::vector<int> before = chosenCurves();
    std::set<int> after(before.begin(), before.end());
    for (const int curve : curves)
        if (!after.insert(curve).second && toggles)
            after.erase(curve);
    Tree next = document_.tree();
    setConditionEdges(next, chosen_[1], idsOf(outline(), {after.begin(), after.end()}));
    document_.change(tr("Choose edges"), next);
}

void ConditionsPage::pickBore(int curve) {
    std::vector<int> curves{curve};
    for (std::size_t loop = 1; loop < outline().loops.size(); ++loop)
        if (std::ranges::count(outline().loops[loop], curve) > 0)
            curves = outline().loops[loop];
    if (!circleAlong(outline(), curves))
        return;
    Tree next = document_.tree();
    setBore(next, outline(), curves);
    document_.change(tr("Choose the bore"), next);
}

void ConditionsPage::buildForm(KeyForm& form) {
    if (chosen_.empty() || !document_.tree().at(chosen_).exists())
        return form.addWidget(paragraphLabel(tr("An edge without a condition is insulated and free to move.")));
    if (isConditionChosen())
        ConditionForm::addCondition(form, document_, chosen_[1]);
    else if (chosen_ == pathEntry)
        ConditionForm::addPath(form);
    auto* remove = new QPushButton(chosen_ == pathEntry ? tr("Delete the path") : tr("Delete the condition"));
    remove->setObjectName("deleteCondition");
    connect(remove, &QPushButton::clicked, this, [this, remove] {
        Tree next = document_.tree();
        if (chosen_ == pathEntry)
            next.set(pathEntry, {});
        else
            removeCondition(next, chosen_[1]);
        document_.change(remove->text(), next);
        choose({});
    });
    form.addWidget(remove);
}

void ConditionsPage::choose(const KeyPath& entry) {
    chosen_ = entry;
    refresh();
}

void ConditionsPage::listEntries() {
    const QSignalBlocker quiet(list_);
    const Case& plate = document_.plate();
    entries_.clear();
    const auto add = [&](const KeyPath& entry, const QIcon& icon, const QString& text) {
        const int row = static_cast<int>(entries_.size());
        if (row == list_->count())
            list_->addItem(QString());
        QIcon legible = icon; // On the colour of the selection too.
        QPixmap backed(icon.pixmap(96).size());
        backed.fill(palette().color(QPalette::Base));
        QPainter(&backed).drawPixmap(backed.rect(), icon.pixmap(96));
        legible.addPixmap(backed, QIcon::Selected);
        list_->item(row)->setIcon(legible);
        list_->item(row)->setText(text);
        entries_.push_back(entry);
    };
    for (const std::string& id : document_.tree()["conditions"].keys()) {
        if (!plate.conditions.contains(id))
            continue;
        const Preset preset = presetOf(plate.conditions.at(id), plate);
        const QString name = QString::fromStdString(id).replace('_', ' ');
        const QString title = lookOf(preset).title;
        add({"conditions", id}, iconOf(preset),
            name.startsWith(title, Qt::CaseInsensitive) ? title + name.mid(title.size())
                                                        : tr("%1 (%2)").arg(title, name));
    }
    if (plate.throttlingPath)
        add(pathEntry, pathIcon(), tr("Throttling path"));
    while (list_->count() > std::ssize(entries_))
        delete list_->item(list_->count() - 1);
    const auto found = std::ranges::find(entries_, chosen_);
    list_->setCurrentRow(found == entries_.end() ? -1 : static_cast<int>(found - entries_.begin()));
}

void ConditionsPage::refresh() {
    listEntries();
    form_->refresh();
    const bool isClosed = document_.check().drawn.problems.empty();
    suggestion_ = isClosed && document_.plate().conditions.empty() && chosen_ != pathEntry ? likelyStart(outline())
                                                                                           : std::nullopt;
    canvas_->setSuggestion(suggestion_);
    canvas_->setHighlight(chosenCurves());
    accept_->setVisible(suggestion_.has_value());
    tint(prompt_, suggestion_ ? Tint::Doubt : Tint::Note);
    prompt_->setText(
        !isClosed     ? tr("The outline is not finished. Mend it on the Geometry page first.")
        : suggestion_ ? tr("Likely start: the hole of %1 mm diameter is the bore, heated by molten steel, and air "
                           "cools the outer edge.")
                            .arg(shownNumber(2 * suggestion_->circle.radius))
        : chosen_ == pathEntry
            ? tr("Click the bore. Drag the ring at the end of the arrow to set the direction and the stroke.")
        : isConditionChosen()
            ? tr("Click edges to add or remove them. A double click or a dragged box adds many. Esc ends.")
            : tr("Choose a kind of condition above, then click its edges. To change one, choose it in the list."));
}

void ConditionsPage::fit() {
    canvas_->fit();
}

bool ConditionsPage::reveal(const Problem& problem) {
    for (const KeyPath& entry : std::vector(entries_)) {
        const std::string key = entry.size() == 2 ? entry[0] + "." + entry[1] : entry[0];
        if (problem.key.starts_with(key + ".") ||
            problem.key == "edge_groups." + document_.tree().at(entry)["edges"].text()) {
            choose(entry);
            KeyForm::reveal(*this, problem.key);
            return true;
        }
    }
    return problem.key.starts_with("conditions");
}

} // namespace platecrack
