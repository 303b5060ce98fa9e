#include "solver/study/slurm/slurm_backlog.h"

#include <utility>

namespace platecrack {

std::size_t SlurmBacklog::send(std::size_t queued) {
    std::erase_if(runs_, [&](std::size_t run) { return job_.has(run); });
    const std::string throttle = throttleIn(options_.slurmOptions);
    std::size_t sent = 0;
    for (std::size_t most = queued == 0 ? runs_.size() : mostQueued_ - std::min(queued, mostQueued_);
         most > 0 && !runs_.empty();) {
        if (!throttle.empty() && queued + sent > 0) { // Slurm throttles each array by itself.
            sayHeldBack("--array=" + throttle);
            break;
        }
        const std::size_t offset = runs_.front() < highestIndex_ ? 0 : runs_.front();
        std::vector<std::size_t> runs(runs_.begin(), std::ranges::lower_bound(runs_, offset + highestIndex_));
        runs.resize(std::min(runs.size(), most));
        const std::size_t lastIndex = runs.back() + 1 - offset;
        const Submission reply = job_.submit(runs, offset);
        using enum Submission::Answer;
        if (reply.answer == Taken) {
            runs_.erase(runs_.begin(), runs_.begin() + std::ssize(runs));
            sent += runs.size();
            observer_.noted(Text::tr("Slurm has taken %1 runs as job %2.").with(runs.size(), reply.job));
        } else if (reply.answer == IndexTooHigh && lastIndex > 1) {
            highestIndex_ = lastIndex / 2;
        } else if (reply.answer == QueueFull && runs.size() > 1) {
            most = runs.size() / 2;
        } else if (reply.answer == QueueFull && (options_.wait || queued + sent > 0)) {
            mostQueued_ = queued + sent;
            sayHeldBack(reply.complaint);
            break;
        } else {
            if (queued + sent == 0)
                job_.forget();
            throw RunError(
                Text::tr("Slurm's sbatch failed (%1). Mend that, and continue the study.").with(reply.complaint));
        }
    }
    return sent;
}

void SlurmBacklog::sayHeldBack(const Text& reason) {
    if (!std::exchange(hasSaid_, true))
        observer_.noted(
            Text::tr("%1 runs do not fit in Slurm's queue yet (%2). They are sent when there is room, while "
                     "the study is waited for or when it is continued.")
                .with(runs_.size(), reason));
}

} // namespace platecrack
