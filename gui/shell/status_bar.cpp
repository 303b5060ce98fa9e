#include "gui/shell/status_bar.h"

#include "gui/common/document/run_controller.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"

#include <QLabel>
#include <QProgressBar>

namespace platecrack {

StatusBar::StatusBar(const RunController& runner, QWidget* parent)
    : QStatusBar(parent), sentence_(new QLabel), progress_(new QProgressBar) {
    using State = RunController::State;
    sentence_->setObjectName("status");
    sentence_->setTextFormat(Qt::PlainText);
    sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    sentence_->setIndent(6);
    progress_->setMaximumSize(220, sentence_->sizeHint().height());
    addWidget(sentence_, 1);
    addPermanentWidget(progress_);
    progress_->hide();
    connect(&runner, &RunController::stateChanged, this, [this, &runner] {
        const State state = runner.state();
        running_.start();
        progress_->setVisible(state != State::Idle);
        if (state != State::Idle)
            say(state == State::Paused     ? tr("Paused. Press Pause again to go on.")
                : state == State::Stopping ? tr("Stopping…")
                                           : tr("Solving…"));
    });
    connect(&runner, &RunController::iterationDone, this, [this, &runner](const IterationReport& report) {
        if (runner.state() == State::Running)
            showIteration(report);
    });
    connect(&runner, &RunController::stepDone, this, [this](const StepReport& report) {
        if (forecast_ && !report.cracks.empty())
            forecast_->noteCracks();
    });
}

void StatusBar::showIteration(const IterationReport& report) {
    constexpr int longStep = 10; // iterations
    const QString time = shownNumber(report.time);
    const QString doing =
        report.crackRunning           ? tr("A crack is running at %1 s: iteration %2.").arg(time).arg(report.iteration)
        : report.iteration > longStep ? tr("Solving at %1 s: iteration %2.").arg(time).arg(report.iteration)
                                      : tr("Solving at %1 s.").arg(time);
    if (!forecast_)
        return say(doing);
    seconds_ += 1e-3 * static_cast<double>(running_.restart());
    forecast_->note(report.time - report.step, seconds_);
    progress_->setValue(qRound(100 * forecast_->shareDone()));
    say(shownText(forecast_->timeLeft()) + ' ' + doing);
}

void StatusBar::say(const QString& sentence) {
    sentence_->setText(sentence);
}

void StatusBar::beginRun(const Case& plate) {
    forecast_.emplace(plate);
    seconds_ = 0;
    progress_->setValue(0);
}

} // namespace platecrack
