#include "solver/study/study_task.h"

#include "solver/platform/files.h"
#include "solver/platform/installation.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_writer.h"
#include "solver/study/study_row.h"
#include "solver/support/text.h"

#include <thread>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

void keepLastFrame(const fs::path& folder, Summary summary) {
    const std::size_t count = summary.frames.size();
    if (count < 2)
        return;
    fs::rename(folder / frameFile(count - 1), folder / frameFile(0));
    summary.frames = {summary.frames.back()};
    ResultsWriter(folder, {}).writeIndex(summary);
    for (std::size_t i = 1; i < count; ++i)
        fs::remove(folder / frameFile(i));
}

RunStatus runInto(const fs::path& folder, const CaseFile& file, const TaskOptions& options) {
    if (const std::uintmax_t room = fs::space(folder).available; room < leastFreeBytes)
        throw RunError(Text::tr("The disk had only %1 MB free. Free some space, and retry the failed runs.")
                           .with(std::round(static_cast<double>(room) / 1e6)));
    Observer nobody;
    const Summary summary = runAndRecord(file, {folder, options.threads, options.stop}, nobody);
    if (options.lastFrameOnly && summary.status != RunStatus::Stopped)
        keepLastFrame(folder, summary);
    if (summary.status == RunStatus::Failed)
        throw RunError(summary.message); // It may have failed before it had a summary.
    return summary.status;
}

} // namespace

RunStatus performTask(const Study& study, std::size_t run, const TaskOptions& options) {
    std::error_code error;
    fs::create_directories(study.runFolder(run), error);
    // The process of a study that was killed may still be winding up here.
    const FileLock lock(study.runFolder(run) / ".lock");
    while (!lock.take()) {
        if (options.stop.stop_requested())
            return RunStatus::Stopped;
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
    if (const StudyRow row = readRow(study, run); row.hasEnded())
        return row.state == StudyRow::State::Finished ? RunStatus::Finished : RunStatus::Failed;
    try {
        return runInto(study.runFolder(run), study.caseOf(run), options);
    } catch (const InputError& fault) {
        recordFailure(study, run, reasonOf(fault));
    } catch (const std::runtime_error& fault) {
        recordFailure(study, run, fault.what());
    }
    return RunStatus::Failed;
}

std::vector<std::string> taskCommand(const Study& study, const TaskOptions& options) {
    return {programFolder() / "platecrack",         "sweep",     fs::absolute(study.folder),      "--frames",
            options.lastFrameOnly ? "last" : "all", "--threads", std::to_string(options.threads), "--task"};
}

} // namespace platecrack
