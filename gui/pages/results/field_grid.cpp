#include "gui/pages/results/field_grid.h"

#include "gui/output/picture/field_overlays.h"
#include "gui/pages/results/field_pane.h"
#include "gui/pages/results/results_model.h"

#include <QGridLayout>
#include <utility>

namespace platecrack {

FieldGrid::FieldGrid(ResultsModel& model, QWidget* plots, QWidget* differences, QWidget* parent)
    : QWidget(parent), model_(model), grid_(new QGridLayout(this)), plots_(plots), differences_(differences) {
    grid_->setContentsMargins({});
    grid_->setColumnStretch(0, 1);
    grid_->setColumnStretch(1, 1);
    for (QWidget* widget : {plots, differences}) {
        widget->setParent(this);
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    drawing_.setSingleShot(true);
    connect(&drawing_, &QTimer::timeout, this, &FieldGrid::draw);
    for (const auto signal : {&ResultsModel::runsReplaced, &ResultsModel::momentChosen, &ResultsModel::displayChanged})
        connect(&model, signal, this, [this] { drawSoon(0); });
    // Drawing takes cores from the solver, so a live run is drawn a few times a second.
    connect(&model, &ResultsModel::framesAdded, this, [this](bool crackRunning) { drawSoon(crackRunning ? 30 : 150); });
    connect(&model, &ResultsModel::outcomeChanged, this, [this] { drawSoon(150); });
    draw();
}

void FieldGrid::showPlots(bool shown) {
    plotsShown_ = shown;
    arrange();
}

void FieldGrid::showMesh(bool shown) {
    model_.change([shown](Display& display) { display.overlays.mesh = shown; });
}

void FieldGrid::fit() {
    model_.camera().fit();
    model_.change([](Display& display) { display.overlays.ring.reset(); });
}

void FieldGrid::drawSoon(int milliseconds) {
    if (!drawing_.isActive() || drawing_.remainingTime() > milliseconds)
        drawing_.start(milliseconds);
}

void FieldGrid::draw() {
    const std::size_t runs = std::max<std::size_t>(model_.runs().size(), 1);
    const std::size_t count = model_.display().views.size() * runs;
    if (const bool wasComparing = std::exchange(comparing_, runs > 1);
        panes_.size() != count || wasComparing != comparing_) {
        for (; panes_.size() > count; panes_.pop_back())
            delete panes_.back();
        while (panes_.size() < count)
            panes_.push_back(new FieldPane(model_, this));
        arrange();
    }
    std::vector<FieldScene> scenes;
    try {
        scenes = scenesAt(model_.runs(), model_.moment(), model_.display());
    } catch (const InputError& error) {
        emit model_.unreadable(QString::fromUtf8(error.what()));
    }
    scenes.resize(count);
    emit keyChanged(keyToOverlays(scenes.front()));
    for (std::size_t i = 0; i < count; ++i)
        panes_[i]->setScene(i / runs, scenes[i]);
}

void FieldGrid::arrange() {
    std::vector<QWidget*> cells(panes_.begin(), panes_.end());
    if (comparing_)
        cells.push_back(differences_);
    if (plotsShown_)
        cells.push_back(plots_);
    differences_->setVisible(comparing_);
    plots_->setVisible(plotsShown_);
    while (grid_->count() > 0)
        delete grid_->takeAt(0);
    for (int row = 0; row < grid_->rowCount(); ++row)
        grid_->setRowStretch(row, 0);
    // Two cells make a row. A single view gets a whole one, and so does the first of three or a cell that is left over.
    const bool firstIsWide = panes_.size() == 1 || (panes_.size() == 3 && !plotsShown_);
    int place = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const int width = (i == 0 && firstIsWide) || (i + 1 == cells.size() && place % 2 == 0) ? 2 : 1;
        grid_->addWidget(cells[i], place / 2, place % 2, 1, width);
        grid_->setRowStretch(place / 2, place < 2 && firstIsWide ? 3 : 2);
        place += width;
    }
}

} // namespace platecrack
