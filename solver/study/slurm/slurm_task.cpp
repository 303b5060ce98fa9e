#include "solver/study/slurm/slurm_task.h"

#include "solver/support/words.h"

#include <fmt/format.h>
#include <fstream>

namespace platecrack {
namespace {

constexpr std::string_view taskStartLine = "The task has started.";

std::string shellWord(const std::string& text) {
    std::string word = "'";
    for (const char letter : text)
        word.append(letter == '\'' ? std::string("'\\''") : std::string(1, letter));
    return word + "'";
}

/// Since the task's last start, as a requeued one may append. Nothing if it never started.
std::optional<std::string> lastLog(const std::filesystem::path& path) {
    std::ifstream file(path, std::ios::binary | std::ios::ate);
    if (!file)
        return std::nullopt;
    std::string log(std::clamp<std::streamoff>(file.tellg(), 0, 100'000), '\0');
    file.seekg(-std::ssize(log), std::ios::end).read(log.data(), std::ssize(log));
    if (const std::size_t start = log.rfind(taskStartLine); start != std::string::npos)
        log.erase(0, start + taskStartLine.size());
    return std::string(withoutMargins(log));
}

} // namespace

std::string jobScript(const Study& study, bool lastFrameOnly, std::size_t offset) {
    std::vector<std::string> words = taskCommand(study, lastFrameOnly);
    std::ranges::transform(words, words.begin(), shellWord);
    return fmt::format(R"sh(#!/bin/sh
#SBATCH --ntasks=1 --cpus-per-task=1
echo "{}"
cores=${{SLURM_CPUS_PER_TASK:-1}}
exec {} --threads "$((cores < {} ? cores : {}))" --task "$((SLURM_ARRAY_TASK_ID + {}))"
)sh",
                       taskStartLine, joined(words, " "), mostTaskThreads, mostTaskThreads, offset);
}

TaskEnd endOfTask(const std::string& state, const std::filesystem::path& logFile) {
    const std::optional<std::string> log = lastLog(logFile);
    const auto says = [&](std::string_view part) { return log && log->find(part) != std::string::npos; };
    if (state == "COMPLETED" || says(taskEndLine))
        return {Text::tr("The run has ended on its node, but its results are not here. Check that the nodes share the "
                         "study's folder with this computer."),
                true};
    if (state == "TIMEOUT" || says("DUE TO TIME LIMIT"))
        return {Text::tr("Slurm ended the run at its time limit. Retry with --sbatch=--time=MINUTES.")};
    if (state == "OUT_OF_MEMORY" || says("oom-kill") || says("oom_kill"))
        return {Text::tr("Slurm ended the run at its memory limit. Retry with more, such as --sbatch=--mem=4G.")};
    const std::string known = !state.empty()                  ? state
                              : says("DUE TO NODE FAILURE")   ? "NODE_FAIL"
                              : !log || says("CANCELLED AT ") ? "CANCELLED"
                                                              : "FAILED";
    if (known == "CANCELLED" || known == "PREEMPTED" || known == "REVOKED")
        return {};
    return {Text::tr("Slurm ended the run as %1 (%2). Check that the nodes see the program and the study's folder.")
                .with(known, !log || log->empty() ? Text::tr("no log") : excerptOf(log->substr(log->rfind('\n') + 1)))};
}

} // namespace platecrack
