// What a study has sent to Slurm, as its folder "slurm" records it.
#pragma once

#include "solver/study/slurm/slurm_commands.h"
#include "solver/study/tasks/study_options.h"

#include <map>

namespace platecrack {

/// Its arrays are known by a name of their own, which is stored before they are submitted. Their numbers would come too
/// late for a process that is killed, and may be given again.
class SlurmJob {
public:
    /// Throws InputError.
    SlurmJob(const Study& study, const StudyOptions& options);

    bool exists() const { return !address_.name.empty(); }
    const SlurmAddress& address() const { return address_; }
    std::filesystem::path nameFile() const { return folder_ / "job_name.txt"; }
    bool has(std::size_t run) const { return offsets_.contains(run); }
    std::filesystem::path logFile(std::size_t run) const;

    /// As one array, in which the index of a run is its number less the offset.
    Submission submit(const std::vector<std::size_t>& runs, std::size_t offset);
    /// By run. These include the tasks of an array that Slurm took without answering.
    std::map<std::size_t, ListedTask> queued();
    std::map<std::size_t, ListedTask> accounted();
    /// For a job that is over.
    void forget();

private:
    std::filesystem::path folderOf(std::size_t offset) const;
    std::map<std::size_t, ListedTask> byRun(const std::vector<ListedTask>& tasks);
    void readTasks();
    void store() const;

    const Study& study_;
    const StudyOptions& options_;
    std::filesystem::path folder_;
    SlurmAddress address_;
    std::map<std::size_t, std::size_t> offsets_; ///< By run.
};

/// "1-3,7" for the runs 0, 1, 2 and 6.
std::string arrayOf(const std::vector<std::size_t>& runs, std::size_t offset = 0);

} // namespace platecrack
