#include "gui/pages/results/timeline.h"

#include "gui/common/widgets/icons.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/wheel_guard.h"
#include "gui/output/picture/video.h"
#include "gui/pages/results/results_model.h"
#include "gui/pages/results/time_slider.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace platecrack {
namespace {

QIcon stepIcon(double way) {
    return drawnIcon([way](QPainter& painter) {
        painter.drawPolygon(QPolygonF({{8 - 4 * way, 4}, {8 + 2 * way, 8}, {8 - 4 * way, 12}}));
        painter.drawLine(QLineF(8 + 4 * way, 4, 8 + 4 * way, 12));
    });
}

QIcon loopIcon() {
    return drawnIcon([](QPainter& painter) {
        painter.drawArc(QRectF(3, 3, 10, 10), 50 * 16, 300 * 16);
        painter.drawPolyline(QPolygonF({{11.5, 1}, {11.5, 4.5}, {8.2, 5.2}}));
    });
}

} // namespace

Timeline::Timeline(ResultsModel& model, QWidget* parent)
    : QWidget(parent), model_(model), slider_(new TimeSlider(model)), time_(headingLabel({})), speed_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    const auto addStep = [this](const char* name, const QString& help, int way) {
        QToolButton* button = addButton(name, help, stepIcon(way));
        button->setAutoRepeat(true);
        connect(button, &QToolButton::clicked, this, [this, way] {
            play_->setChecked(false);
            slider_->setValue(slider_->value() + way);
        });
    };
    addStep("previousFrame", tr("One frame back"), -1);
    play_ = addButton("play", tr("Play or pause"), themedIcon(Icon::Replay));
    play_->setCheckable(true);
    addStep("nextFrame", tr("One frame on"), 1);
    loop_ = addButton("loop", tr("Play again and again"), loopIcon());
    loop_->setCheckable(true);
    for (const double speed : {0.25, 0.5, 1.0, 2.0, 4.0})
        speed_->addItem(tr("× %1").arg(legibleNumber(speed)), speed);
    speed_->setCurrentIndex(2);
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("At × 1, the whole run plays in %1 seconds.").arg(usualPlaySeconds));
    ignoreStrayWheel(speed_);
    time_->setObjectName("time");
    time_->setMinimumWidth(time_->fontMetrics().horizontalAdvance(timeText(888.8, true)));
    row->addWidget(speed_);
    row->addWidget(slider_, 1);
    row->addWidget(time_);

    player_.setInterval(1000 / videoFramesPerSecond);
    connect(&player_, &QTimer::timeout, this, &Timeline::advance);
    connect(play_, &QToolButton::toggled, this, &Timeline::play);
    connect(slider_, &TimeSlider::spacePressed, play_, &QToolButton::toggle);
    connect(slider_, &QSlider::valueChanged, &model, [this](int moment) { model_.goTo(moment); });
    connect(&model, &ResultsModel::runsReplaced, play_, [this] { play_->setChecked(false); });
    connect(&model, &ResultsModel::framesAdded, this, &Timeline::refresh);
    for (const auto signal : {&ResultsModel::outcomeChanged, &ResultsModel::momentChosen})
        connect(&model, signal, this, &Timeline::refresh);
    refresh();
}

QToolButton* Timeline::addButton(const char* name, const QString& help, const QIcon& icon) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon);
    button->setIconSize({18, 18});
    button->setToolTip(help);
    button->setAccessibleName(help);
    layout()->addWidget(button);
    return button;
}

void Timeline::refresh() {
    const QSignalBlocker quiet(slider_);
    setEnabled(model_.moments().size() > 1);
    slider_->setMaximum(std::max(0, static_cast<int>(model_.moments().size()) - 1));
    slider_->setValue(static_cast<int>(model_.current()));
    slider_->update();
    time_->setText(timeText(model_.moment().time, model_.moment().crackRunning));
}

void Timeline::play(bool playing) {
    play_->setIcon(themedIcon(playing ? Icon::Pause : Icon::Replay));
    if (!playing)
        return player_.stop();
    if (slider_->value() == slider_->maximum())
        model_.goTo(0);
    place_ = model_.moment().place;
    clock_.start();
    player_.start();
}

void Timeline::advance() {
    constexpr double restAtTheEnd = 0.06;
    if (momentAtPlace(model_.moments(), place_) != model_.current() && place_ > 0)
        place_ = model_.moment().place; // The user has moved the slider.
    place_ += speed_->currentData().toDouble() * static_cast<double>(clock_.restart()) / (1000 * usualPlaySeconds);
    if (place_ > 1 + restAtTheEnd && loop_->isChecked())
        place_ = 0;
    model_.goTo(momentAtPlace(model_.moments(), place_));
    play_->setChecked(place_ < 1 || loop_->isChecked());
}

} // namespace platecrack
