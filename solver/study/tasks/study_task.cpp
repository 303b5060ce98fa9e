#include "solver/study/tasks/study_task.h"

#include "solver/platform/files.h"
#include "solver/platform/installation.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_writer.h"
#include "solver/study/store/study_row.h"
#include "solver/support/text.h"

#include <thread>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

bool canResume(const CaseFile& file, const fs::path& folder) {
    try {
        return rewindToCheckpoint(file, folder);
    } catch (const InputError&) {
        return false; // A new start replaces what is damaged.
    }
}

RunStatus runInto(const fs::path& folder, const CaseFile& file, const TaskOptions& options) {
    if (const std::uintmax_t room = fs::space(folder).available; room < leastFreeBytes)
        throw RunError(Text::tr("The disk had only %1 MB free. Free some space, and retry the failed runs.")
                           .with(std::round(static_cast<double>(room) / 1e6)));
    Observer nobody;
    const Summary summary =
        runAndRecord(file, {folder, options.threads, options.stop, canResume(file, folder)}, nobody);
    if (options.lastFrameOnly && summary.status != RunStatus::Stopped)
        ResultsWriter(folder, {}).keepLastFrame(summary);
    if (summary.status == RunStatus::Failed)
        throw RunError(summary.message); // It may have failed before it had a summary.
    return summary.status;
}

} // namespace

RunStatus performTask(const Study& study, std::size_t run, const TaskOptions& options) {
    makeFolder(study.runFolder(run)); // Writing reports a failure.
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
        recordFailure(study, run, problemOf(fault));
    }
    return RunStatus::Failed;
}

std::vector<std::string> taskCommand(const Study& study, bool lastFrameOnly) {
    return {programFolder() / "platecrack", "sweep", fs::absolute(study.folder), "--frames",
            lastFrameOnly ? "last" : "all"};
}

} // namespace platecrack
