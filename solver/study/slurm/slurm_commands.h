// Slurm's own commands: what is asked of them, and what their answers mean.
#pragma once

#include "solver/support/errors.h"

#include <filesystem>

namespace platecrack {

/// Slurm gave no answer, and may give one later. What was asked of it may have been done all the same.
class SlurmSilent : public RunError {
public:
    using RunError::RunError;
};

/// The job arrays that share a name.
struct SlurmAddress {
    std::string name;
    std::string clusters; ///< Empty for the local one.

    std::string cancelCommand() const;
};

struct ListedTask {
    std::string folder; ///< The last part of its working folder.
    std::size_t index = 0;
    std::string state;
    std::string reason; ///< Why it is pending.

    bool isOver() const;
    bool isPending() const;
};

struct SlurmArray {
    std::string indices;          ///< As for --array.
    std::filesystem::path script; ///< The tasks work in its folder, and log there.
};

struct Submission {
    enum class Answer { Taken, IndexTooHigh, QueueFull, Refused };

    Answer answer = Answer::Taken;
    Text complaint{};
    std::string job{};
    std::string cluster{};
};

bool hasSlurm();

/// What the user's options for sbatch say, or else its variables: the clusters, and the "%4" of --array.
std::string clustersIn(const std::vector<std::string>& options);
std::string throttleIn(const std::vector<std::string>& options);

// These throw InputError if the command is not there, SlurmSilent and Interrupted.
Submission submitArray(const SlurmAddress& address, const SlurmArray& array, std::vector<std::string> options,
                       const std::stop_token& stop);
/// Slurm forgets a task some minutes after its end.
std::vector<ListedTask> queuedTasks(const SlurmAddress& address, const std::stop_token& stop);
void cancelTasks(const SlurmAddress& address, const std::stop_token& stop);

/// Of the last so many hours. None if the cluster keeps no accounts. Throws Interrupted.
std::vector<ListedTask> accountedTasks(const SlurmAddress& address, long hours, const std::stop_token& stop);

} // namespace platecrack
