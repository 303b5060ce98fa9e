// The runs that are yet to be sent to Slurm. They go in as many arrays as its limits ask for.
#pragma once

#include "solver/study/slurm/slurm_job.h"

namespace platecrack {

class SlurmBacklog {
public:
    SlurmBacklog(SlurmJob& job, const StudyOptions& options, StudyObserver& observer, std::vector<std::size_t> runs)
        : job_(job), options_(options), observer_(observer), runs_(std::move(runs)) {}

    bool isEmpty() const { return runs_.empty(); }
    void drop() { runs_.clear(); }
    /// Sends what Slurm takes beside so many tasks of the job, and returns how many that is. Throws RunError if Slurm
    /// refuses them for good, and as its commands do.
    std::size_t send(std::size_t queued);

private:
    void sayHeldBack(const Text& reason);

    SlurmJob& job_;
    const StudyOptions& options_;
    StudyObserver& observer_;
    std::vector<std::size_t> runs_;
    // Both limits are learnt from refusals, since no one command tells them.
    std::size_t highestIndex_ = mostStudyRuns;
    std::size_t mostQueued_ = mostStudyRuns;
    bool hasSaid_ = false;
};

} // namespace platecrack
