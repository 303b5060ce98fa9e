#include "solver/study/slurm_runner.h"

#include "solver/platform/child_process.h"
#include "solver/platform/files.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <fmt/format.h>
#include <random>
#include <sstream>

namespace platecrack {
namespace {

using std::chrono::milliseconds;

std::string shellWord(const std::string& text) {
    std::string word = "'";
    for (const char letter : text)
        word.append(letter == '\'' ? std::string("'\\''") : std::string(1, letter));
    return word + "'";
}

/// Slurm expands % in the whole path of a log, its folder included.
std::string withoutPatterns(const std::string& path) {
    std::string plain;
    for (const char letter : path)
        plain.append(letter == '%' ? 2 : 1, letter);
    return plain;
}

std::string jobScript(const StudyProgress& progress) {
    std::string script = "#!/bin/sh\n#SBATCH --ntasks=1 --cpus-per-task=1\nexec";
    for (const std::string& word : taskCommand(progress.study, {1, progress.options.lastFrameOnly}))
        script.append(" ").append(shellWord(word));
    return script + " \"$SLURM_ARRAY_TASK_ID\"\n";
}

bool isOver(const std::string& state) {
    static const std::set<std::string> ends{"BOOT_FAIL", "CANCELLED",     "COMPLETED", "DEADLINE", "FAILED",
                                            "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "TIMEOUT"};
    return ends.contains(state);
}

/// The job is known by a name of its own, which is stored before it is submitted. Its number would come too late for
/// a process that is killed, and may be given again.
class SlurmJob {
public:
    explicit SlurmJob(StudyProgress& progress)
        : progress_(progress), folder_(std::filesystem::absolute(progress.study.folder) / "slurm") {
        if (std::error_code error; std::filesystem::exists(nameFile(), error))
            name_ = withoutMargins(readTextFile(nameFile(), 1000));
    }

    std::filesystem::path nameFile() const { return folder_ / "job_name.txt"; }
    const std::string& name() const { return name_; }

    void submit(const std::vector<std::size_t>& runs) {
        std::error_code error;
        std::filesystem::create_directories(folder_, error);
        replaceFile(folder_ / "job.sh", jobScript(progress_));
        for (const std::size_t run : runs)
            std::filesystem::remove(logFile(run), error);
        std::random_device device;
        name_ = fmt::format("platecrack-{:08x}{:08x}", device(), device());
        replaceFile(nameFile(), name_ + '\n');
        std::vector<std::string> words = progress_.options.slurmOptions;
        words.insert(words.end(), {"--parsable", "--job-name", name_, "--array", arrayOf(runs), "--chdir", folder_,
                                   "--output", withoutPatterns(folder_) + "/%4a.log", folder_ / "job.sh"});
        const std::string answer = ask("sbatch", words);
        progress_.observer.noted(Text::tr("Slurm has taken %1 runs as job %2.")
                                     .with(static_cast<double>(runs.size()), answer.substr(0, answer.find(';'))));
    }

    /// Brings the rows up to date. Returns whether any task is still in the queue; if none is, the job is forgotten.
    bool look() {
        if (name_.empty())
            return false;
        std::istringstream lines(
            ask("squeue", {"--noheader", "--all", "--array", "--states=all", "--name", name_, "--format", "%K %T"}));
        std::map<std::string, std::string> states;
        for (std::string task, state; lines >> task >> state;)
            states[task] = state;
        for (std::size_t run = 0; run < progress_.study.size(); ++run) {
            const auto found = states.find(std::to_string(run + 1));
            const std::string state = found == states.end() ? std::string() : found->second;
            if (state == "RUNNING")
                progress_.markRunning(run);
            else if (!progress_.rows()[run].hasEnded() && (state.empty() || isOver(state)))
                progress_.collect(run, failureOf(run, state));
        }
        if (!std::ranges::all_of(states, [](const auto& entry) { return isOver(entry.second); }))
            return true;
        std::error_code error;
        std::filesystem::remove(nameFile(), error);
        name_.clear();
        return false;
    }

    void cancel() const { ask("scancel", {"--name", name_}); }

private:
    std::filesystem::path logFile(std::size_t run) const { return folder_ / fmt::format("{:04}.log", run + 1); }

    std::string ask(const std::string& program, std::vector<std::string> words) const {
        const std::filesystem::path path = findProgram(program);
        if (path.empty())
            throw InputError({}, Text::tr("Slurm's %1 was not found. Run this on the cluster's login node, or leave "
                                          "out --slurm to use this computer.")
                                     .with(program));
        words.insert(words.begin(), path);
        ChildProcess process(words);
        for (; !process.hasEnded(); pauseFor(milliseconds(10), {}))
            throwIfStopped(progress_.options.stop);
        if (!process.succeeded())
            throw RunError(Text::tr("Slurm's %1 failed (%2). Mend that, and continue the study.")
                               .with(program, process.complaint()));
        return std::string(withoutMargins(process.output()));
    }

    /// For a task that left no outcome. Empty if it was only cancelled, and so is to be sent again. Slurm forgets a
    /// task some minutes after its end, and then only the log tells.
    std::string failureOf(std::size_t run, const std::string& state) const {
        std::string log;
        if (std::error_code error; std::filesystem::file_size(logFile(run), error) < 1'000'000 && !error)
            log = withoutMargins(readFile(logFile(run), 2'000'000));
        if (state == "TIMEOUT" || log.find("DUE TO TIME LIMIT") != std::string::npos)
            return Text::tr("Slurm ended the run at its time limit. Retry with --sbatch=--time=MINUTES.");
        if (state == "OUT_OF_MEMORY" || log.find("oom-kill") != std::string::npos ||
            log.find("oom_kill") != std::string::npos)
            return Text::tr("Slurm ended the run at its memory limit. Retry with more, such as --sbatch=--mem=4G.");
        if (state.empty() || state == "CANCELLED" || state == "PREEMPTED" || state == "COMPLETED")
            return {};
        return Text::tr("Slurm ended the run as %1 (%2). Check that the nodes see the program and the study's folder.")
            .with(state, log.empty() ? Text::tr("no log") : excerptOf(log.substr(log.rfind('\n') + 1)));
    }

    StudyProgress& progress_;
    std::filesystem::path folder_;
    std::string name_;
};

void follow(SlurmJob& job, StudyProgress& progress) {
    // Ever more rarely, since the controller of a cluster serves many.
    for (double pause = 300; progress.options.wait && !progress.options.stop.stop_requested(); pause *= 1.1) {
        pauseFor(milliseconds(static_cast<int>(std::min(pause, 15e3))), progress.options.stop);
        throwIfStopped(progress.options.stop);
        if (!job.look())
            return;
        try {
            progress.checkRoom();
        } catch (const RunError&) {
            job.cancel();
            throw;
        }
    }
}

} // namespace

bool hasSlurm() {
    return !findProgram("sbatch").empty();
}

std::string arrayOf(const std::vector<std::size_t>& runs) {
    std::vector<std::string> spans;
    for (std::size_t first = 0, last = 0; first < runs.size(); first = ++last) {
        while (last + 1 < runs.size() && runs[last + 1] == runs[last] + 1)
            ++last;
        spans.push_back(first == last ? std::to_string(runs[first] + 1)
                                      : fmt::format("{}-{}", runs[first] + 1, runs[last] + 1));
    }
    return joined(spans, ",");
}

void runOnSlurm(StudyProgress& progress) {
    if (!hasSlurm())
        throw InputError({}, Text::tr("Slurm's sbatch was not found. Run this on the cluster's login node, or leave "
                                      "out --slurm to use this computer."));
    SlurmJob job(progress);
    if (!job.look()) {
        const std::vector<std::size_t> work = progress.takeWork();
        if (work.empty())
            return;
        progress.checkRoom();
        job.submit(work);
    }
    try {
        follow(job, progress);
    } catch (const Interrupted&) {
        // The note below says what happens now.
    }
    if (!job.name().empty())
        progress.observer.noted(Text::tr("The job goes on in the cluster. Continue the study on Slurm to collect it, "
                                         "or end it with: scancel --name %1")
                                    .with(job.name()));
}

void checkNoSlurmJob(StudyProgress& progress) {
    SlurmJob job(progress);
    if (job.name().empty() || std::ranges::all_of(progress.rows(), &StudyRow::hasEnded))
        return;
    if (!hasSlurm())
        throw InputError({},
                         Text::tr("The study was sent to Slurm, which cannot be asked from here. Collect it on the "
                                  "cluster, or delete this file if its job is over."),
                         job.nameFile().string());
    if (job.look())
        throw InputError({},
                         Text::tr("The study has a job in Slurm's queue. Collect it with --slurm, or end it with: "
                                  "scancel --name %1")
                             .with(job.name()),
                         progress.study.folder.string());
}

} // namespace platecrack
