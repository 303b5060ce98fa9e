// Does the runs of a study that have not ended: the one entry that the window and the command line share.
#pragma once

#include "solver/study/tasks/study_options.h"

namespace platecrack {

/// Writes the tables, also if it is stopped. Throws InputError if the study cannot start, and RunError if the disk
/// or Slurm fails; what has been done is kept either way.
StudyRows conductStudy(const Study& study, const StudyOptions& options, StudyObserver& observer);

/// Has the Qt program draw the plots, thumbnails and maps into the folder "pictures", with no display. Throws RunError
/// or Interrupted.
void drawStudyPictures(const Study& study, const std::stop_token& stop);

int coreCount();

} // namespace platecrack
