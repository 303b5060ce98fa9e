#include "gui/results/timeline.h"

#include "gui/widgets/icons.h"
#include "gui/widgets/labels.h"

#include <QHBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace platecrack {

Timeline::Timeline(QWidget* parent)
    : QWidget(parent), play_(new QToolButton), slider_(new QSlider(Qt::Horizontal)), time_(headingLabel({})) {
    play_->setCheckable(true);
    play_->setText(tr("Replay"));
    play_->setIcon(themedIcon(Icon::Replay));
    play_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    play_->setToolTip(tr("Play the frames one after another."));
    slider_->setAccessibleName(tr("Time"));
    time_->setMinimumWidth(time_->fontMetrics().horizontalAdvance(tr("t = %1 s, crack running").arg("000.00")));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(play_);
    row->addWidget(slider_, 1);
    row->addWidget(time_);

    player_.setInterval(60);
    connect(&player_, &QTimer::timeout, this, [this] {
        slider_->setValue(current() + 1);
        play_->setChecked(current() < slider_->maximum());
    });
    connect(play_, &QToolButton::toggled, this, &Timeline::play);
    connect(slider_, &QSlider::valueChanged, this, &Timeline::refresh);
    setFrames({});
}

int Timeline::current() const {
    return slider_->value();
}

void Timeline::play(bool playing) {
    if (!playing)
        return player_.stop();
    if (current() == slider_->maximum())
        slider_->setValue(0);
    player_.start();
}

void Timeline::setFrames(std::vector<FrameEntry> frames) {
    frames_ = std::move(frames);
    play_->setChecked(false);
    slider_->setMaximum(std::max(0, static_cast<int>(frames_.size()) - 1));
    slider_->setValue(slider_->maximum());
    refresh();
}

void Timeline::append(FrameEntry frame) {
    const bool follows = current() == slider_->maximum() && !slider_->isSliderDown();
    frames_.push_back(frame);
    slider_->setMaximum(static_cast<int>(frames_.size()) - 1);
    if (follows)
        slider_->setValue(slider_->maximum());
    refresh();
}

void Timeline::goTo(double time) {
    const auto found =
        std::ranges::find_if(frames_, [&](FrameEntry frame) { return frame.iteration == 0 && frame.time >= time; });
    slider_->setValue(static_cast<int>(found - frames_.begin()));
}

void Timeline::refresh() {
    setEnabled(frames_.size() > 1);
    const FrameEntry frame = current() < std::ssize(frames_) ? frames_[current()] : FrameEntry{};
    time_->setText((frame.iteration > 0 ? tr("t = %1 s, crack running") : tr("t = %1 s")).arg(shownNumber(frame.time)));
    emit currentChanged();
}

} // namespace platecrack
