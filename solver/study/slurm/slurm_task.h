// One task of a job array: the script that it runs, and what its log says of its end.
#pragma once

#include "solver/study/tasks/study_task.h"

namespace platecrack {

/// The number of the run is the task's index plus the offset.
std::string jobScript(const Study& study, bool lastFrameOnly, std::size_t offset);

/// Of a task that is over, and whose outcome is not in the run's folder.
struct TaskEnd {
    Text failure;              ///< Empty if it was only cancelled, and so can be sent again.
    bool wroteOutcome = false; ///< Then a shared file system may just be slow to show it.
};

/// The state is Slurm's, and empty if Slurm has forgotten the task.
TaskEnd endOfTask(const std::string& state, const std::filesystem::path& logFile);

} // namespace platecrack
