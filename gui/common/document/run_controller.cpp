#include "gui/common/document/run_controller.h"

namespace platecrack {

RunController::~RunController() {
    blockSignals(true);
    stop();
}

void RunController::enter(State state) {
    {
        const std::scoped_lock lock(mutex_);
        state_ = state;
    }
    stateChange_.notify_all();
    emit stateChanged();
}

void RunController::start(CaseFile file, const std::filesystem::path& folder, bool resume) {
    if (state_ != State::Idle)
        return;
    enter(State::Running);
    worker_ = std::jthread([this, file = std::move(file), folder, resume](const std::stop_token& stop) {
        work(file, {folder, 0, stop, resume});
    });
}

void RunController::setPaused(bool paused) {
    if (state_ == State::Running || state_ == State::Paused)
        enter(paused ? State::Paused : State::Running);
}

void RunController::stop() {
    if (state_ == State::Idle)
        return;
    worker_.request_stop();
    enter(State::Stopping);
}

void RunController::work(const CaseFile& file, const RunOptions& options) {
    Summary summary;
    try {
        summary = runAndRecord(file, options, *this);
    } catch (const std::exception& error) {
        summary.status = RunStatus::Failed;
        summary.message = problemOf(error).describe();
    }
    QMetaObject::invokeMethod(this, [this, summary] {
        worker_.join();
        enter(State::Idle);
        emit ended(summary);
    });
}

void RunController::iterated(const IterationReport& report) {
    QMetaObject::invokeMethod(this, [this, report] { emit iterationDone(report); });
    std::unique_lock lock(mutex_);
    stateChange_.wait(lock, [this] { return state_ != State::Paused; });
}

void RunController::framed(const FramePointer& frame) {
    QMetaObject::invokeMethod(this, [this, frame] { emit frameReady(frame); });
}

void RunController::stepped(const StepReport& report) {
    QMetaObject::invokeMethod(this, [this, report] { emit stepDone(report); });
}

void RunController::warned(const Problem& warning) {
    QMetaObject::invokeMethod(this, [this, warning] { emit warningRaised(warning); });
}

} // namespace platecrack
