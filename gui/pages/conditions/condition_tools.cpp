#include "gui/pages/conditions/condition_tools.h"

#include "gui/common/document/document.h"
#include "gui/common/drawing/condition_painting.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/narrow_bar.h"
#include "gui/pages/conditions/condition_list.h"
#include "solver/case/edits/gate_edits.h"
#include "solver/case/edits/service_edits.h"

#include <QBoxLayout>
#include <QToolBar>

namespace platecrack {
namespace {

std::optional<FittedCircle> boreOf(const Document& document) {
    const OutlineCheck& drawn = document.check().drawn;
    if (!drawn.problems.empty())
        return std::nullopt;
    if (const std::optional<ThrottlingPath>& path = document.plate().throttlingPath)
        return circleAlong(drawn.outline, curvesIn(path->bore, document.plate(), drawn.outline));
    const std::optional<LikelyStart> start = likelyStart(drawn.outline);
    return start ? std::optional(start->circle) : std::nullopt;
}

std::vector<std::string> heatingOf(const Case& plate) {
    std::vector<std::string> ids;
    for (const auto& [id, condition] : plate.conditions)
        if (presetOf(condition, plate) == Preset::Heating)
            ids.push_back(id);
    return ids;
}

} // namespace

ConditionTools::ConditionTools(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    const auto addBar = [column](Qt::ToolButtonStyle style) -> QToolBar& {
        auto* bar = new QToolBar;
        bar->setIconSize({20, 20});
        bar->setToolButtonStyle(style);
        dropWordsWhenNarrow(bar);
        column->addWidget(bar);
        return *bar;
    };
    addConditions(addBar(Qt::ToolButtonTextUnderIcon));
    addAssembly(addBar(Qt::ToolButtonTextBesideIcon));
}

QAction* ConditionTools::add(QToolBar& bar, const Tool& tool, const std::function<KeyPath(Tree&)>& edit) {
    QAction* action = bar.addAction(tool.icon, tool.text);
    action->setObjectName(tool.name);
    action->setToolTip(plainTip(tool.help));
    bar.widgetForAction(action)->setMinimumWidth(60);
    connect(action, &QAction::triggered, this, [this, action, edit] {
        Tree next = document_.tree();
        const KeyPath entry = edit(next);
        document_.change(tr("Add “%1”").arg(action->text()), next);
        emit chosen(entry);
    });
    return action;
}

void ConditionTools::addConditions(QToolBar& bar) {
    constexpr std::array names{"heating", "cooling", "heldTemperature", "heatFlux", "faces",        "fixture",
                               "contact", "clamp",   "roller",          "symmetry", "displacement", "pressure"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto preset = static_cast<Preset>(i);
        const ConditionLook look = lookOf(preset);
        add(bar, {names[i], iconOf(preset), look.title, look.help}, [preset](Tree& root) {
            return KeyPath{"conditions", addCondition(root, preset, {})};
        });
        if (preset == Preset::Faces || preset == Preset::Symmetry)
            bar.addSeparator();
    }
}

void ConditionTools::addAssembly(QToolBar& bar) {
    add(bar,
        {"path", entryIcon(pathEntry[0]), tr("Throttling path"),
         tr("The area that the bore sweeps, which cracks should stay out of.")},
        [](Tree& /*root*/) { return pathEntry; });
    add(bar,
        {"gate", entryIcon(gateEntry[0]), tr("Gate"),
         tr("The other plate, which slides over this one and throttles the steel.")},
        [this](Tree& root) {
            if (!root.at(gateEntry).exists())
                addGate(root, document_.plate(), document_.check().drawn.outline);
            return gateEntry;
        });
    add(bar, {"band", entryIcon(bandEntry[0]), tr("Steel band"), tr("A band that is shrunk round the plate.")},
        [](Tree& root) {
            if (!root.at(bandEntry).exists())
                addBand(root);
            return bandEntry;
        });
    QAction* ring = add(
        bar, {"insertRing", entryIcon("regions"), tr("Insert ring"), tr("A ring of another material round the bore.")},
        [this](Tree& root) {
            const std::optional<FittedCircle> bore = boreOf(document_);
            return bore ? KeyPath{"regions", addInsertRing(root, document_.plate(), *bore)} : KeyPath();
        });
    QAction* boss =
        add(bar,
            {"boss", entryIcon("regions"), tr("Boss"),
             tr("A round collar about the bore, which makes the plate thicker there.")},
            [this](Tree& root) {
                const std::optional<FittedCircle> bore = boreOf(document_);
                return bore ? KeyPath{"regions", addBoss(root, document_.plate(), *bore, std::round(2 * bore->radius))}
                            : KeyPath();
            });
    connect(&document_, &Document::changed, ring, [this, ring, boss] {
        ring->setEnabled(boreOf(document_).has_value());
        boss->setEnabled(ring->isEnabled());
    });
    add(bar,
        {"region", entryIcon("regions"), tr("Region"),
         tr("Fills a closed shape of the drawing with another material, or gives it another thickness.")},
        [this](Tree& root) {
            return KeyPath{"regions", addRegion(root, document_.plate(), "region", {})};
        });
    add(bar,
        {"phases", entryIcon(serviceEntry[0]), tr("Service"), tr("Preheat, cast and cool, for one heat or several.")},
        [this](Tree& root) {
            if (!root.at(serviceEntry).exists())
                startPhases(root, document_.plate(), heatingOf(document_.plate()));
            return serviceEntry;
        });
}

} // namespace platecrack
