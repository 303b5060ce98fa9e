// One run of a study, in this process. Local processes and the tasks of a job array both do this.
#pragma once

#include "solver/results/store/summary.h"
#include "solver/study/study.h"

namespace platecrack {

/// No run starts on a disk with less room than this.
constexpr std::uintmax_t leastFreeBytes = 500'000'000;

struct TaskOptions {
    int threads = 1;
    bool lastFrameOnly = false;
    std::stop_token stop{};
};

/// Leaves a run that has ended as it is. A failure is recorded in the run's folder; if even that fails, it throws
/// RunError.
RunStatus performTask(const Study& study, std::size_t run, const TaskOptions& options);

/// The command that does it, but for the number of the run, which goes last.
std::vector<std::string> taskCommand(const Study& study, const TaskOptions& options);

} // namespace platecrack
