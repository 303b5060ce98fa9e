// Runs a case in a worker thread, and reports in the window's thread.
#pragma once

#include "solver/results/store/recorded_run.h"

#include <QObject>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace platecrack {

class RunController : public QObject, private Observer {
    Q_OBJECT

public:
    enum class State { Idle, Running, Paused, Stopping };

    using QObject::QObject;
    ~RunController() override;

    /// The run keeps its own copy of the case. Does nothing unless idle.
    void start(CaseFile file, const std::filesystem::path& folder, bool resume = false);
    void setPaused(bool paused);
    void stop();
    State state() const { return state_; }

signals:
    void stateChanged();
    void iterationDone(const platecrack::IterationReport& report);
    void frameReady(const platecrack::FramePointer& frame);
    void stepDone(const platecrack::StepReport& report);
    void warningRaised(const platecrack::Problem& warning);
    void ended(const platecrack::Summary& summary);

private:
    void iterated(const IterationReport& report) override;
    void framed(const FramePointer& frame) override;
    void stepped(const StepReport& report) override;
    void warned(const Problem& warning) override;

    void work(const CaseFile& file, const RunOptions& options);
    void enter(State state);

    std::mutex mutex_; ///< The window's thread writes the state under it, and the worker reads it.
    std::condition_variable stateChange_;
    State state_ = State::Idle;
    std::jthread worker_;
};

} // namespace platecrack
