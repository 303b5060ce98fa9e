#include "solver/study/slurm/slurm_commands.h"

#include "solver/platform/child_process.h"
#include "solver/platform/surroundings.h"
#include "solver/support/words.h"

#include <algorithm>
#include <charconv>
#include <fmt/format.h>
#include <set>

namespace platecrack {
namespace {

struct SlurmReply {
    std::string output;
    Text complaint; ///< Empty if the command succeeded.
};

SlurmReply askSlurm(const std::string& program, std::vector<std::string> words, const std::string& clusters,
                    const std::stop_token& stop) {
    const std::filesystem::path path = findProgram(program);
    if (path.empty())
        throw InputError({}, Text::tr("Slurm's %1 was not found. Run this on the cluster's login node, or leave "
                                      "out --slurm to use this computer.")
                                 .with(program));
    if (!clusters.empty())
        words.insert(words.end() - (program == "sbatch" ? 1 : 0), {"--clusters", clusters});
    words.insert(words.begin(), path);
    // These would hide tasks, or keep sbatch from returning.
    ChildProcess process(words, {"SQUEUE_", "SCANCEL_", "SACCT_", "SLURM_CLUSTERS=", "SBATCH_WAIT="});
    for (; !process.hasEnded(); pauseFor(std::chrono::milliseconds(10), {}))
        throwIfStopped(stop);
    return {process.output(), process.succeeded() ? "" : process.complaint()};
}

std::string answerOf(const SlurmReply& reply) {
    if (!reply.complaint.empty())
        throw SlurmSilent(reply.complaint);
    return reply.output;
}

/// Each line ends in "/folder|task|state|reason". Others are headings, or of tasks that never had a record of their
/// own.
std::vector<ListedTask> tasksIn(std::string_view listing) {
    std::vector<ListedTask> tasks;
    while (!listing.empty()) {
        std::string_view line = takeLine(listing);
        const auto takeLast = [&](char separator) {
            const std::size_t start = line.rfind(separator) + 1;
            std::string last(line.substr(start));
            line = line.substr(0, start > 0 ? start - 1 : 0);
            return last;
        };
        ListedTask task;
        task.reason = takeLast('|');
        task.state = takeLast('|');
        task.state.resize(std::min(task.state.size(), task.state.find(' '))); // "CANCELLED by 1000"
        const std::string id = takeLast('|');
        std::from_chars(id.data() + (id.find('_') + 1), id.data() + id.size(), task.index);
        task.folder = takeLast('/');
        if (task.index > 0)
            tasks.push_back(std::move(task));
    }
    return tasks;
}

/// The value that an option has last, in any spelling that sbatch takes. `shortest` is how it may be cut short.
std::string optionIn(const std::vector<std::string>& words, const std::string& letter, const std::string& name,
                     const std::string& shortest, std::string value) {
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string head = words[i].substr(0, words[i].find('='));
        const bool isLong = head.starts_with(shortest) && name.starts_with(head);
        if (!isLong && !head.starts_with(letter))
            continue;
        if (const std::size_t start = isLong ? head.size() + 1 : letter.size(); start < words[i].size())
            value = words[i].substr(start);
        else if (i + 1 < words.size())
            value = words[++i];
    }
    return value;
}

} // namespace

std::string SlurmAddress::cancelCommand() const {
    return fmt::format("scancel --name {}{}{}", name, clusters.empty() ? "" : " --clusters ", clusters);
}

bool ListedTask::isOver() const {
    static const std::set<std::string> ends{"BOOT_FAIL", "CANCELLED", "COMPLETED",     "DEADLINE", "FAILED",
                                            "NODE_FAIL", "PREEMPTED", "OUT_OF_MEMORY", "REVOKED",  "TIMEOUT"};
    return ends.contains(state);
}

bool ListedTask::isPending() const {
    return state == "PENDING" || state.starts_with("REQUEUE") || state == "SPECIAL_EXIT" || state == "RESV_DEL_HOLD";
}

bool hasSlurm() {
    return !findProgram("sbatch").empty();
}

std::string clustersIn(const std::vector<std::string>& options) {
    const std::string own = environmentVariable("SBATCH_CLUSTERS");
    return optionIn(options, "-M", "--clusters", "--cluster",
                    own.empty() ? environmentVariable("SLURM_CLUSTERS") : own);
}

std::string throttleIn(const std::vector<std::string>& options) {
    const std::string array = optionIn(options, "-a", "--array", "--ar", environmentVariable("SBATCH_ARRAY_INX"));
    return array.substr(std::min(array.size(), array.find('%')));
}

Submission submitArray(const SlurmAddress& address, const SlurmArray& array, std::vector<std::string> options,
                       const std::stop_token& stop) {
    std::string log;
    for (const char letter : array.script.parent_path().string()) // Slurm expands % in the folder too.
        log.append(letter == '%' ? 2 : 1, letter);
    log += "/%4a.log";
    options.insert(options.end(), {"--parsable", "--job-name", address.name, "--array", array.indices, "--chdir",
                                   array.script.parent_path(), "--output", log, "--error", log, array.script});
    const SlurmReply reply = askSlurm("sbatch", options, address.clusters, stop);
    const auto says = [&](std::initializer_list<const char*> phrases) {
        return std::ranges::any_of(
            phrases, [&](const char* part) { return reply.complaint.plain().find(part) != std::string::npos; });
    };
    if (says({"timed out", "Unable to contact", "Zero Bytes", "Connection refused", "standby mode"}))
        throw SlurmSilent(reply.complaint);
    using enum Submission::Answer;
    if (!reply.complaint.empty())
        return {says({"Invalid job array"})                      ? IndexTooHigh
                : says({"SubmitJob", "temporarily unavailable"}) ? QueueFull
                                                                 : Refused,
                reply.complaint};
    std::string_view answer = withoutMargins(reply.output);
    answer.remove_prefix(answer.rfind('\n') + 1); // A site may print advice first.
    const std::size_t semicolon = answer.find(';');
    return {Taken,
            {},
            std::string(answer.substr(0, semicolon)),
            std::string(semicolon == std::string::npos ? "" : answer.substr(semicolon + 1))};
}

std::vector<ListedTask> queuedTasks(const SlurmAddress& address, const std::stop_token& stop) {
    return tasksIn(answerOf(askSlurm(
        "squeue", {"--noheader", "--all", "--array", "--states=all", "--name", address.name, "--format", "%Z|%K|%T|%r"},
        address.clusters, stop)));
}

void cancelTasks(const SlurmAddress& address, const std::stop_token& stop) {
    answerOf(askSlurm("scancel", {"--name", address.name}, address.clusters, stop));
}

std::vector<ListedTask> accountedTasks(const SlurmAddress& address, long hours, const std::stop_token& stop) {
    if (findProgram("sacct").empty())
        return {};
    return tasksIn(askSlurm("sacct",
                            {"--noheader", "--parsable2", "--allocations", "--name", address.name, "--starttime",
                             fmt::format("now-{}hours", hours), "--format", "WorkDir,JobID,State,ExitCode"},
                            address.clusters, stop)
                       .output);
}

} // namespace platecrack
