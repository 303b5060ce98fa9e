#include "gui/pages/geometry/import/import_panel.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/wheel_guard.h"
#include "solver/exchange/drawings/loop_choices.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace platecrack {
namespace {

QWidget* importSection(QLayout* panel, const QString& title, std::initializer_list<QWidget*> widgets) {
    auto* section = new QWidget;
    auto* layout = new QVBoxLayout(section);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(headingLabel(title));
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    (*widgets.begin())->setAccessibleName(title);
    panel->addWidget(section);
    return section;
}

void showIfAny(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QString shownSize(const Box& box) {
    return ImportPanel::tr("%1 × %2 mm")
        .arg(shownNumber(box.high.x - box.low.x, 5), shownNumber(box.high.y - box.low.y, 5));
}

} // namespace

ImportPanel::ImportPanel(QWidget* revision)
    : size_(paragraphLabel()), problems_(paragraphLabel()), closeGaps_(new QPushButton),
      skipOpen_(new QCheckBox(tr("Leave out edges that do not close"))), join_(new QCheckBox(tr("Join the pieces"))),
      skipUnread_(new QCheckBox(tr("They are no part of the plate"))),
      flatSide_(new QCheckBox(tr("Take the largest flat face"))), scaleDoubt_(paragraphLabel()),
      toScale_(new QCheckBox(tr("Go by the dimensions"))), loopHint_(paragraphLabel()),
      loopList_(new QPushButton(tr("Choose from a list"))), unit_(new QComboBox), unitDoubt_(paragraphLabel()),
      part_(new QComboBox), partHint_(paragraphLabel()), layers_(new QListWidget), layerDoubt_(paragraphLabel()),
      notes_(paragraphLabel()) {
    const std::map<const char*, QWidget*> names{{"size", size_},
                                                {"problems", problems_},
                                                {"closeGaps", closeGaps_},
                                                {"skipOpen", skipOpen_},
                                                {"unit", unit_},
                                                {"unitDoubt", unitDoubt_},
                                                {"part", part_},
                                                {"layers", layers_},
                                                {"notes", notes_},
                                                {"join", join_},
                                                {"skipUnread", skipUnread_},
                                                {"flatSide", flatSide_},
                                                {"layerDoubt", layerDoubt_},
                                                {"scaleDoubt", scaleDoubt_},
                                                {"toScale", toScale_},
                                                {"loopHint", loopHint_},
                                                {"loopList", loopList_}};
    for (const auto& [name, widget] : names)
        widget->setObjectName(name);
    tint(size_, Tint::Note);
    tint(problems_, Tint::Problem);
    tint(unitDoubt_, Tint::Doubt);
    tint(partHint_, Tint::Doubt);
    tint(scaleDoubt_, Tint::Doubt);
    tint(layerDoubt_, Tint::Doubt);
    closeGaps_->setAutoDefault(false);
    loopList_->setAutoDefault(false);
    loopList_->setMenu(new QMenu(loopList_));
    closeGaps_->setToolTip(plainTip(tr("Joins the ends at each marked gap. The file itself is not changed.")));
    skipOpen_->setToolTip(plainTip(tr("For marks and sketch lines that are no part of the plate.")));
    unit_->setToolTip(plainTip(tr("What one unit of the drawing stands for. Check the size against the real plate.")));
    layers_->setToolTip(plainTip(tr("Tick the layers that hold the outline and the holes.")));
    unit_->addItem({});
    for (const LengthUnit& known : lengthUnits())
        unit_->addItem(known.name == "um" ? "µm" : QString::fromStdString(known.name));
    for (QComboBox* box : {unit_, part_}) {
        ignoreStrayWheel(box);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 6, 0);
    for (QWidget* widget : std::initializer_list<QWidget*>{size_, problems_, closeGaps_, skipOpen_, join_, skipUnread_,
                                                           flatSide_, scaleDoubt_, toScale_, layerDoubt_})
        layout->addWidget(widget);
    unitSection_ = importSection(layout, tr("Unit of the drawing"), {unit_, unitDoubt_});
    partSection_ = importSection(layout, tr("Part"), {part_, partHint_});
    loopSection_ = importSection(layout, tr("Loops"), {loopHint_, loopList_});
    layout->addWidget(revision);
    layerSection_ = importSection(layout, tr("Layers"), {layers_});
    noteSection_ = importSection(layout, tr("Notes"), {notes_});
    layout->addStretch(1);
    present({});
    connectControls();
}

void ImportPanel::connectControls() {
    connect(unit_, &QComboBox::currentIndexChanged, this, [this](int index) {
        choices_.unit = index > 0 ? std::optional(lengthUnits()[index - 1]) : std::nullopt;
        choices_.gap = 0; // It is in mm, and so would mean another width in the drawing.
        emit chosen();
    });
    connect(part_, &QComboBox::currentIndexChanged, this, [this](int index) {
        choices_.part = index;
        choices_.roles.clear();
        emit chosen();
    });
    connect(layers_, &QListWidget::itemChanged, this, [this] {
        choices_.layers.emplace();
        for (int row = 0; row < layers_->count(); ++row)
            if (layers_->item(row)->checkState() == Qt::Checked)
                choices_.layers->push_back(layers_->item(row)->data(Qt::UserRole).toString().toStdString());
        chooseAfresh();
    });
    connect(closeGaps_, &QPushButton::clicked, this, [this] {
        choices_.gap = widestGap_;
        emit chosen();
    });
    connect(skipOpen_, &QCheckBox::clicked, this, [this](bool skips) {
        choices_.skipsOpenLines = skips;
        chooseAfresh();
    });
    for (QCheckBox* box : {join_, skipUnread_, flatSide_, toScale_})
        connect(box, &QCheckBox::clicked, this, [this] {
            choices_.joinsPieces = join_->isChecked();
            choices_.skipsUnread = skipUnread_->isChecked();
            choices_.takesFlatSide = flatSide_->isChecked();
            choices_.scale = toScale_->isHidden() || toScale_->isChecked() ? std::nullopt : std::optional(1.0);
            emit chosen();
        });
    connect(loopList_->menu(), &QMenu::aboutToShow, this, [this] {
        constexpr std::size_t mostListed = 25;
        QMenu* list = loopList_->menu();
        qDeleteAll(list->findChildren<QMenu*>());
        for (std::size_t loop = 0; loop < std::min(loops_.size(), mostListed); ++loop)
            addRoles(
                *list->addMenu(
                    tr("%1, at %2").arg(shownSize(loops_[loop].box), shownText(describe(loops_[loop].box.centre())))),
                loop);
    });
}

void ImportPanel::chooseAfresh() {
    choices_.part = 0;
    choices_.roles.clear();
    emit chosen();
}

void ImportPanel::forgetChoices() {
    choices_ = {choices_.unit};
}

void ImportPanel::addRoles(QMenu& menu, std::size_t loop) {
    const std::array names{tr("The outline"), tr("A hole"), tr("A region of another material"),
                           tr("Nothing: leave it out")};
    for (std::size_t i = 0; i < names.size(); ++i) {
        QAction* action = menu.addAction(names[i], this, [this, loop, role = static_cast<LoopRole>(i)] {
            if (loop >= loops_.size())
                return;
            choices_.roles = withRole(choices_.roles, loops_, loop, role);
            emit chosen();
        });
        action->setCheckable(true);
        action->setChecked(loops_[loop].role == static_cast<LoopRole>(i));
    }
}

void ImportPanel::chooseAt(Point point, double reach) {
    if (const std::optional<std::size_t> loop = loopAt(loops_, point, reach)) {
        auto* menu = new QMenu(this);
        menu->setObjectName("loopRoles");
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addRoles(*menu, *loop);
        return menu->popup(QCursor::pos());
    }
    for (auto i = static_cast<int>(parts_.size()); i-- > 0;)
        if (parts_[i].box.comesWithin(0, {point, point}) && !partSection_->isHidden())
            return part_->setCurrentIndex(i);
}

void ImportPanel::present(const ImportOutcome& outcome) {
    const ImportedPlate& plate = outcome.plate;
    QString size;
    if (!plate.parts.empty())
        size = tr("Size: %1\nHoles: %2").arg(shownSize(plate.taken.box)).arg(plate.taken.holes);
    if (outcome.hasPlate())
        size += '\n' + tr("Area: %1 mm²").arg(shownNumber(plate.area, 6));
    showIfAny(size_, size);
    presentProblems(plate);
    presentUnit(outcome);
    choices_.roles = outcome.roles;
    presentParts(plate);
    presentLoops(plate);
    presentLayers(outcome);
    QStringList notes = shownTexts(plate.notes);
    QStringList groups;
    for (const auto& group : plate.drawing.groups)
        groups << QString::fromStdString(group.first);
    if (!groups.empty())
        notes << tr("Named groups of edges: %1.").arg(groups.join(", "));
    QStringList regions;
    for (const auto& region : plate.drawing.sketch.regionEdges)
        regions << QString::fromStdString(region.first);
    if (!regions.empty())
        notes << tr("Regions: %1. A new one starts with a copy of the plate's material.").arg(regions.join(", "));
    notes_->setText(notes.join('\n'));
    noteSection_->setVisible(!notes.empty());
}

void ImportPanel::presentProblems(const ImportedPlate& plate) {
    constexpr int mostShown = 3;
    QStringList texts;
    for (const Problem& problem : plate.problems)
        if (texts.size() < mostShown)
            texts << shownText(problem.message);
    if (std::ssize(plate.problems) > mostShown)
        texts << tr("More places are marked in the picture.");
    showIfAny(problems_, texts.join('\n'));
    widestGap_ = plate.widestGap;
    closeGaps_->setText(tr("Close gaps up to %1 mm").arg(shownNumber(widestGap_)));
    closeGaps_->setVisible(widestGap_ > 0);
    skipOpen_->setChecked(choices_.skipsOpenLines);
    skipOpen_->setVisible(plate.hasOpenLines || choices_.skipsOpenLines);
    join_->setChecked(choices_.joinsPieces);
    join_->setVisible(plate.hasSeams || choices_.joinsPieces);
    skipUnread_->setChecked(choices_.skipsUnread);
    skipUnread_->setVisible(plate.hasUnread || choices_.skipsUnread);
    flatSide_->setChecked(choices_.takesFlatSide);
    flatSide_->setVisible(plate.lacksSilhouette || choices_.takesFlatSide);
    showIfAny(layerDoubt_, plate.layerDoubt.empty() ? QString()
                                                    : shownText(plate.layerDoubt) + ' ' +
                                                          tr("Untick each layer that is no part of the plate."));
    showIfAny(scaleDoubt_, shownText(plate.scaleDoubt));
    toScale_->setChecked(!choices_.scale);
    toScale_->setVisible(!plate.scaleDoubt.empty() || choices_.scale);
}

void ImportPanel::presentUnit(const ImportOutcome& outcome) {
    const LengthUnit given = outcome.drawing ? outcome.drawing->unit : LengthUnit();
    unit_->setItemText(0, given == LengthUnit() ? tr("Not given: taken as mm")
                                                : tr("As given: %1").arg(QString::fromStdString(given.name)));
    showIfAny(unitDoubt_, shownText(outcome.plate.unitDoubt));
    unitSection_->setVisible(outcome.drawing != nullptr);
}

void ImportPanel::presentParts(const ImportedPlate& plate) {
    const QSignalBlocker quiet(part_);
    parts_ = plate.parts;
    QStringList names;
    for (const PartSummary& part : parts_)
        names << tr("%1: %2, holes: %3").arg(names.size() + 1).arg(shownSize(part.box)).arg(part.holes);
    part_->clear();
    part_->addItems(names);
    const auto taken = std::ranges::find_if(parts_, [&](const PartSummary& part) {
        return part.box.low == plate.taken.box.low && part.box.high == plate.taken.box.high;
    });
    part_->setCurrentIndex(taken == parts_.end() ? -1 : static_cast<int>(taken - parts_.begin()));
    partHint_->setText(tr("The drawing has %1 separate parts, and only the coloured one is imported. Choose here, or "
                          "click it in the picture.")
                           .arg(parts_.size()));
    // A bore within the edge of a boss is no part.
    const auto isUnsettled = [&](const DrawnLoop& loop) {
        return loop.role == LoopRole::Nothing && !choices_.roles.contains(&loop - plate.loops.data());
    };
    partSection_->setVisible(parts_.size() > 1 &&
                             (plate.hasLoopsOutside() || std::ranges::any_of(plate.loops, isUnsettled)));
}

void ImportPanel::presentLoops(const ImportedPlate& plate) {
    loops_ = plate.loops;
    const QString how = tr("Click a loop to make it the outline, a hole, a region or nothing.");
    loopHint_->setText(plate.hasIdleLoops()
                           ? tr("The grey loops within the plate are left out, as the edge of a boss would be. Check "
                                "the holes.") +
                                 ' ' + how
                           : how);
    tint(loopHint_, plate.hasIdleLoops() ? Tint::Doubt : Tint::Note);
    loopSection_->setVisible(loops_.size() > 1);
}

void ImportPanel::presentLayers(const ImportOutcome& outcome) {
    constexpr int mostRows = 7;
    const QSignalBlocker quiet(layers_);
    // The list is filled once: from then on, the ticks are the user's.
    if (outcome.drawing && layers_->count() == 0) {
        for (std::size_t i = 0; i < outcome.drawing->layers.size(); ++i) {
            auto* item = new QListWidgetItem(shownText(outcome.drawing->layers[i].name), layers_);
            item->setData(Qt::UserRole, QString::fromStdString(outcome.drawing->layers[i].name.plain()));
            item->setCheckState(i >= outcome.plate.layers.size() || outcome.plate.layers[i] ? Qt::Checked
                                                                                            : Qt::Unchecked);
        }
        layers_->setFixedHeight(std::min(layers_->count(), mostRows) * layers_->sizeHintForRow(0) + 8);
        layers_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }
    layerSection_->setVisible(layers_->count() > 1);
}

} // namespace platecrack
