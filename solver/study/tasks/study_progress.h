// The rows of a study while it runs, here or on a cluster, and the room that it has left on the disk.
#pragma once

#include "solver/study/tasks/study_options.h"

namespace platecrack {

class StudyProgress {
public:
    StudyProgress(const Study& conducted, const StudyOptions& chosen, StudyObserver& told);

    const StudyRows& rows() const { return rows_; }
    /// The runs that have not ended, after those that failed have been put back if the options say so.
    std::vector<std::size_t> takeWork();
    void markRunning(std::size_t run);
    /// Reads a run whose process is over. With a reason, it counts as failed if it left no outcome.
    void collect(std::size_t run, const Text& reason = {});
    /// Throws RunError if the runs to come would not fit, at the mean size of those finished since the start.
    void checkRoom() const;

    const Study& study;
    const StudyOptions& options;
    StudyObserver& observer;

private:
    StudyRows rows_;
    double bytes_ = 0;
    int measured_ = 0;
};

} // namespace platecrack
