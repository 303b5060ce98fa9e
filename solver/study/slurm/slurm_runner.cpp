#include "solver/study/slurm/slurm_runner.h"

#include "solver/platform/child_process.h"
#include "solver/study/slurm/slurm_backlog.h"
#include "solver/study/slurm/slurm_watch.h"
#include "solver/support/text.h"

#include <utility>

namespace platecrack {
namespace {

class SlurmRunner {
public:
    explicit SlurmRunner(StudyProgress& progress)
        : progress_(progress), options_(progress.options), job_(progress.study, options_), watch_(job_, progress) {}

    void run() {
        // Ever more rarely, since the controller of a cluster serves many.
        for (double pause = 300; bearWithSilence() && options_.wait; pause = std::min(1.1 * pause, 15e3)) {
            pauseFor(std::chrono::milliseconds(static_cast<int>(pause)), options_.stop);
            throwIfStopped(options_.stop);
        }
    }

    /// Empty unless a job is left running.
    Text partingWords() const {
        return !job_.exists() || wasCancelled_
                   ? std::string()
                   : Text::tr("The job goes on in the cluster. Continue the study on Slurm to collect it, "
                              "or end it with: %1")
                         .with(job_.address().cancelCommand());
    }

private:
    /// Returns whether there is more to wait for.
    bool bearWithSilence() {
        const auto now = std::chrono::steady_clock::now();
        try {
            const bool goesOn = advance();
            if (std::exchange(silentSince_, std::nullopt)) {
                progress_.observer.noted(Text::tr("Slurm answers again."));
                watch_.explainAgain(); // The window shows only the last note.
            }
            return goesOn;
        } catch (const SlurmSilent& silence) {
            if (!options_.wait || now - silentSince_.value_or(now) >= options_.longestSlurmSilence)
                throw RunError(
                    Text::tr("Slurm does not answer (%1). Try again later.").with(problemOf(silence).message));
            if (!silentSince_) {
                silentSince_ = now;
                progress_.observer.noted(
                    Text::tr("Slurm does not answer (%1). What it has taken goes on, and it will be asked again.")
                        .with(problemOf(silence).message));
            }
            return true;
        }
    }

    bool advance() {
        QueueState queue = watch_.look();
        if (!backlog_)
            backlog_.emplace(job_, options_, progress_.observer, unsentRuns(queue));
        else if (queue.sawCancel) // Whoever cancels the job wants no more of it.
            backlog_->drop();
        if (!backlog_->isEmpty() || (queue.queued > 0 && options_.wait))
            checkRoom(queue);
        if (backlog_->send(queue.queued) > 0) {
            if (!options_.wait)
                watch_.look(); // It says so if the tasks cannot start.
            return true;
        }
        if (!queue.isOver() || !backlog_->isEmpty())
            return true;
        watch_.forgetJob();
        return false;
    }

    std::vector<std::size_t> unsentRuns(const QueueState& queue) {
        if (queue.isOver()) {
            watch_.forgetJob();
            return progress_.takeWork();
        }
        std::vector<std::size_t> runs;
        for (std::size_t run = 0; run < progress_.study.size(); ++run)
            if (!progress_.rows()[run].hasEnded() && !job_.has(run))
                runs.push_back(run);
        return runs;
    }

    void checkRoom(const QueueState& queue) {
        try {
            progress_.checkRoom();
        } catch (const RunError&) {
            if (queue.queued > 0)
                cancelTasks(job_.address(), options_.stop);
            wasCancelled_ = true;
            throw;
        }
    }

    StudyProgress& progress_;
    const StudyOptions& options_;
    SlurmJob job_;
    SlurmWatch watch_;
    std::optional<SlurmBacklog> backlog_;
    std::optional<std::chrono::steady_clock::time_point> silentSince_;
    bool wasCancelled_ = false;
};

} // namespace

void runOnSlurm(StudyProgress& progress) {
    if (!hasSlurm())
        throw InputError({}, Text::tr("Slurm's sbatch was not found. Run this on the cluster's login node, or leave "
                                      "out --slurm to use this computer."));
    SlurmRunner runner(progress);
    try {
        runner.run();
    } catch (const Interrupted&) {
        // The note below says what happens now.
    } catch (const RunError& error) {
        if (runner.partingWords().empty())
            throw;
        throw RunError(problemOf(error).message + " " + runner.partingWords());
    }
    if (const Text words = runner.partingWords(); !words.empty())
        progress.observer.noted(words);
}

void checkNoSlurmJob(StudyProgress& progress) {
    SlurmJob job(progress.study, progress.options);
    if (!job.exists() || std::ranges::all_of(progress.rows(), &StudyRow::hasEnded))
        return;
    const auto cannotAsk = [&] {
        return InputError({},
                          Text::tr("The study was sent to Slurm, which cannot be asked from here. Collect it on the "
                                   "cluster, or delete this file if its job is over."),
                          job.nameFile().string());
    };
    if (!hasSlurm())
        throw cannotAsk();
    try {
        if (!SlurmWatch(job, progress).look().isOver())
            throw InputError(
                {},
                Text::tr("The study has a job in Slurm's queue. Collect it with --slurm, or end it with: %1")
                    .with(job.address().cancelCommand()),
                progress.study.folder.string());
    } catch (const SlurmSilent&) {
        throw cannotAsk();
    }
    job.forget();
}

} // namespace platecrack
