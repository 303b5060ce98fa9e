// Brings a study's rows in line with Slurm's queue, and says why tasks wait there.
#pragma once

#include "solver/study/slurm/slurm_job.h"
#include "solver/study/tasks/study_progress.h"

#include <set>

namespace platecrack {

struct QueueState {
    std::size_t queued = 0;  ///< Tasks that wait or run.
    std::size_t awaited = 0; ///< Tasks that have ended, and whose results a shared file system is yet to show.
    bool sawCancel = false;  ///< Since the last look.

    bool isOver() const { return queued + awaited == 0; }
};

class SlurmWatch {
public:
    SlurmWatch(SlurmJob& job, StudyProgress& progress) : job_(job), progress_(progress) {}

    /// Throws as Slurm's commands do.
    QueueState look();
    /// Has the next look say once more why tasks wait.
    void explainAgain() { explained_.clear(); }
    /// For a job that is over, so that the next can begin.
    void forgetJob();

private:
    void collect(std::size_t run, const std::string& state, QueueState& queue);
    void explain(const std::set<std::string>& reasons);

    SlurmJob& job_;
    StudyProgress& progress_;
    std::set<std::size_t> collected_;
    std::map<std::size_t, std::chrono::steady_clock::time_point> awaitedSince_;
    std::set<std::string> explained_;
};

} // namespace platecrack
