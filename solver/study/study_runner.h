// Does the runs of a study that have not ended: the one entry that the window and the command line share.
#pragma once

#include "solver/study/study_row.h"
#include "solver/study/study_task.h"

#include <chrono>

namespace platecrack {

struct StudyOptions {
    int jobs = 0; ///< Runs at once on this computer. Zero takes one for each core.
    bool slurm = false;
    std::vector<std::string> slurmOptions{}; ///< For sbatch, a word each.
    bool wait = true;                        ///< For Slurm's job.
    bool retry = false;                      ///< Runs that failed are done again.
    bool lastFrameOnly = false;
    std::uintmax_t spareBytes = leastFreeBytes; ///< The study stops if it would leave the disk less than this.
    std::stop_token stop{};
    std::chrono::seconds longestSlurmSilence = std::chrono::minutes(30);
    std::chrono::seconds longestFileLag = std::chrono::minutes(2); ///< Of a file system that the nodes share.
};

/// Every call comes from the thread that conducts the study.
class StudyObserver {
public:
    virtual ~StudyObserver() = default;

    /// What the folder held at the start.
    virtual void began(const StudyRows& /*rows*/) {}
    /// A search has more runs than before. Then began() is called again.
    virtual void grew(const Study& /*study*/, const StudyRows& /*rows*/) {}
    virtual void changed(std::size_t /*run*/, const StudyRow& /*row*/) {}
    virtual void noted(const std::string& /*message*/) {}
};

/// Writes the tables, also if it is stopped. Throws InputError if the study cannot start, and RunError if the disk
/// or Slurm fails; what has been done is kept either way.
StudyRows conductStudy(const Study& study, const StudyOptions& options, StudyObserver& observer);

/// Has the Qt program draw the plots, thumbnails and maps into the folder "pictures", with no display. Throws RunError
/// or Interrupted.
void drawStudyPictures(const Study& study, const std::stop_token& stop);

int coreCount();

} // namespace platecrack
