// Sends the runs of a study to Slurm, waits for them, and collects them.
#pragma once

#include "solver/study/tasks/study_progress.h"

namespace platecrack {

/// Follows the study's job if it has one in the queue, and otherwise submits the runs that have not ended. A request
/// to stop leaves the job running. Throws InputError or RunError.
void runOnSlurm(StudyProgress& progress);

/// Throws InputError if a job may still be writing to the study's folder.
void checkNoSlurmJob(StudyProgress& progress);

} // namespace platecrack
