#include "solver/results/store/wholeness.h"

#include "solver/platform/files.h"
#include "solver/results/store/results_reader.h"
#include "solver/results/store/vtu.h"
#include "solver/support/csv.h"
#include "solver/support/errors.h"
#include "solver/support/words.h"

namespace platecrack {
namespace {

/// Rows beyond those of the summary may be in any state, since they need not have reached the disk.
void checkHistory(const std::filesystem::path& path, const Summary& summary) {
    const std::string content = readFile(path, mostHistoryBytes);
    std::string_view rest = std::string_view(content).substr(0, content.rfind('\n') + 1);
    takeCsvRow(rest, ',', [](const std::string& /*name*/) {});
    int rows = 0;
    std::string_view last;
    for (; rows < summary.steps && !rest.empty(); ++rows)
        last = takeLine(rest);
    if (summary.status == RunStatus::Failed && rows + 1 == summary.steps)
        return; // The disk may have refused its last row.
    if (rows < summary.steps)
        throw InputError({},
                         Text::tr("The history is damaged: it has only %1 of the run's %2 steps. Copy the results "
                                  "again, or run the case from its start.")
                             .with(rows, summary.steps),
                         path.string());
    if (std::abs(decimalIn(last.substr(0, last.find(','))).value_or(-1) - summary.endTime) > 1e-6 * summary.endTime)
        throw InputError({},
                         Text::tr("The history is damaged, or is that of another run. Copy the results again, or run "
                                  "the case from its start."),
                         path.string());
}

} // namespace

void checkWhole(const std::filesystem::path& folder, const Summary& summary) {
    std::error_code error;
    const bool hasFrames = std::filesystem::exists(resultFile(folder, "frames"), error);
    const std::filesystem::path history = resultFile(folder, "history.csv");
    if (summary.steps > 0 && (hasFrames || std::filesystem::exists(history, error)))
        checkHistory(history, summary);
    for (std::size_t index = 0; hasFrames && index < summary.frames.size(); ++index) {
        if (endsAsVtu(folder / frameFile(index)))
            continue;
        // A study that keeps only last frames may have deleted the others since the summary was read.
        if (index > 0 && readSummary(folder).frames.size() == 1)
            return;
        readFrame(folder, index, summary.frames[index]); // Says what is wrong, if anything of use is lost.
    }
}

void checkWhole(const std::filesystem::path& folder) {
    if (std::error_code error; std::filesystem::exists(folder / "summary.json", error))
        checkWhole(folder, readSummary(folder));
}

} // namespace platecrack
