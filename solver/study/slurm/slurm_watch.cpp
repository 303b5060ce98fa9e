#include "solver/study/slurm/slurm_watch.h"

#include "solver/platform/files.h"
#include "solver/study/slurm/slurm_task.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

namespace platecrack {
namespace {

/// Whether the task waits for someone to act, and not for its turn.
bool needsAction(const std::string& reason) {
    constexpr std::array signs{"partition", "held",       "hold",           "perjob",        "pernode",
                               "invalid",   "notallowed", "neversatisfied", "badconstraints"};
    const std::string lower = inLowerCase(reason);
    return lower.find("nodes required") == std::string::npos &&
           std::ranges::any_of(signs, [&](const char* sign) { return lower.find(sign) != std::string::npos; });
}

} // namespace

QueueState SlurmWatch::look() {
    const std::map<std::size_t, ListedTask> tasks = job_.queued();
    std::optional<std::map<std::size_t, ListedTask>> accounts;
    const auto lastState = [&](std::size_t run) {
        if (tasks.contains(run))
            return tasks.at(run).state;
        if (!accounts)
            accounts = job_.accounted();
        return accounts->contains(run) && accounts->at(run).isOver() ? accounts->at(run).state : std::string();
    };
    QueueState queue;
    std::set<std::string> reasons;
    for (std::size_t run = 0; run < progress_.study.size(); ++run) {
        if (const auto found = tasks.find(run); found != tasks.end() && !found->second.isOver()) {
            const ListedTask& task = found->second;
            ++queue.queued;
            collected_.erase(run);
            if (task.state == "RUNNING")
                progress_.markRunning(run);
            if (task.isPending() && progress_.rows()[run].state == StudyRow::State::Running)
                progress_.collect(run); // It was requeued.
            if (task.isPending() && task.reason != "None")
                reasons.insert(task.reason);
        } else if (job_.has(run) && !progress_.rows()[run].hasEnded() && !collected_.contains(run)) {
            refreshFolder(progress_.study.runFolder(run).parent_path());
            refreshFolder(progress_.study.runFolder(run));
            if (readRow(progress_.study, run).state == StudyRow::State::Finished)
                progress_.collect(run);
            else
                collect(run, lastState(run), queue);
        }
    }
    explain(reasons);
    return queue;
}

void SlurmWatch::forgetJob() {
    job_.forget();
    collected_.clear();
    awaitedSince_.clear();
}

/// For a task that is over, and has not finished as far as its folder shows.
void SlurmWatch::collect(std::size_t run, const std::string& state, QueueState& queue) {
    const TaskEnd end = endOfTask(state, job_.logFile(run));
    if (end.wroteOutcome && (state == "COMPLETED" || !readRow(progress_.study, run).hasEnded())) {
        const auto now = std::chrono::steady_clock::now();
        if (now - awaitedSince_.try_emplace(run, now).first->second < progress_.options.longestFileLag) {
            ++queue.awaited;
            return;
        }
    }
    progress_.collect(run, end.failure);
    collected_.insert(run);
    queue.sawCancel = queue.sawCancel || !progress_.rows()[run].hasEnded();
}

void SlurmWatch::explain(const std::set<std::string>& reasons) {
    const std::string listed = joined(std::vector(reasons.begin(), reasons.end()));
    if (reasons == explained_)
        return;
    explained_ = reasons;
    if (reasons.empty())
        progress_.observer.noted(Text::tr("Slurm holds no run back now."));
    else if (std::ranges::any_of(reasons, needsAction))
        progress_.observer.noted(
            Text::tr("Runs wait in Slurm's queue (%1), and may never start as they are. Mend that, "
                     "or continue the study with other options after: %2")
                .with(listed, job_.address().cancelCommand()));
    else
        progress_.observer.noted(Text::tr("Runs wait in Slurm's queue (%1).").with(listed));
}

} // namespace platecrack
