#include "gui/results/frame_browser.h"

#include "gui/results/field_grid.h"
#include "gui/results/timeline.h"
#include "solver/io/results_reader.h"
#include "solver/support/errors.h"

#include <QVBoxLayout>
#include <utility>

namespace platecrack {

FrameBrowser::FrameBrowser(QWidget* fourthCell, QWidget* parent)
    : QWidget(parent), grid_(new FieldGrid(fourthCell)), timeline_(new Timeline) {
    auto* column = new QVBoxLayout(this);
    column->addWidget(grid_, 1);
    column->addWidget(timeline_);
    drawing_.setSingleShot(true);
    connect(&drawing_, &QTimer::timeout, this, &FrameBrowser::draw);
    connect(timeline_, &Timeline::currentChanged, this, &FrameBrowser::scheduleDrawing);
}

void FrameBrowser::showStill(FramePointer frame) {
    newest_ = std::move(frame);
    storedIndex_ = -1;
    ranges_.clear();
    timeline_->setFrames({});
}

void FrameBrowser::beginRun(const std::filesystem::path& folder) {
    folder_ = folder;
    showStill(timeline_->frames().empty() ? newest_ : nullptr);
}

void FrameBrowser::append(FramePointer frame) {
    newest_ = std::move(frame);
    for (const auto& [name, values] : newest_->fields)
        ranges_[name].include(values);
    // Drawing takes cores from the solver, so a live run is drawn a few times a second.
    if (!drawing_.isActive())
        drawing_.start(newest_->iteration > 0 ? 30 : 150);
    timeline_->append({newest_->time, newest_->iteration});
}

void FrameBrowser::showResults(const std::filesystem::path& folder, const Summary& summary) {
    showStill(nullptr);
    folder_ = folder;
    ranges_ = summary.ranges;
    timeline_->setFrames(summary.frames);
}

void FrameBrowser::scheduleDrawing() {
    if (!drawing_.isActive())
        drawing_.start(0);
}

void FrameBrowser::draw() {
    const std::vector<FrameEntry>& frames = timeline_->frames();
    const int index = timeline_->current();
    if (frames.empty() || (newest_ && index == std::ssize(frames) - 1))
        return grid_->setFrame(newest_, ranges_);
    try {
        if (std::exchange(storedIndex_, index) != index)
            stored_ = readFrame(folder_, index, frames[index]);
    } catch (const InputError& error) {
        stored_.reset();
        emit unreadable(QString::fromUtf8(error.what()));
    }
    grid_->setFrame(stored_, ranges_);
}

} // namespace platecrack
