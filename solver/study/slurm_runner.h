// Sends the runs of a study to Slurm as one job array, and collects them.
#pragma once

#include "solver/study/study_progress.h"

namespace platecrack {

bool hasSlurm();

/// Follows the study's job if it has one in the queue, and otherwise submits the runs that have not ended. A request
/// to stop leaves the job running. Throws InputError, RunError or Interrupted.
void runOnSlurm(StudyProgress& progress);

/// Throws InputError if a job may still be writing to the study's folder.
void checkNoSlurmJob(StudyProgress& progress);

/// "1-3,7" for the runs 0, 1, 2 and 6.
std::string arrayOf(const std::vector<std::size_t>& runs);

} // namespace platecrack
