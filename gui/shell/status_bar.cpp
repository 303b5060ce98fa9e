#include "gui/shell/status_bar.h"

#include "gui/common/document/run_controller.h"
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
        progress_->setVisible(state != State::Idle);
        if (state != State::Idle)
            say(state == State::Paused     ? tr("Paused. Press Pause again to go on.")
                : state == State::Stopping ? tr("Stopping…")
                                           : tr("Solving…"));
    });
    connect(&runner, &RunController::iterationDone, this, [this, &runner](const IterationReport& report) {
        if (runner.state() == State::Running)
            say(report.crackRunning ? tr("A crack is running at %1 s: iteration %2.")
                                          .arg(shownNumber(report.time))
                                          .arg(report.iteration)
                                    : tr("Solving at %1 s.").arg(shownNumber(report.time)));
    });
    connect(&runner, &RunController::stepDone, this,
            [this](const StepReport& report) { progress_->setValue(qRound(100 * report.time / endTime_)); });
}

void StatusBar::say(const QString& sentence) {
    sentence_->setText(sentence);
}

void StatusBar::beginRun(double endTime) {
    endTime_ = endTime;
    progress_->setValue(0);
}

} // namespace platecrack
