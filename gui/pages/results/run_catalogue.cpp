#include "gui/pages/results/run_catalogue.h"

#include "gui/common/document/run_folders.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/output/picture/field_catalogue.h"
#include "gui/output/picture/viewed_run.h"
#include "solver/results/words/verdict_text.h"

#include <QCoreApplication>
#include <QDirIterator>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

class RunWords {
    Q_DECLARE_TR_FUNCTIONS(RunWords)
};

QString outcomeIn(const fs::path& folder) {
    try {
        const Summary summary = readJudgedSummary(folder);
        const QString counts = summary.cracks.empty() ? QString()
                                                      : RunWords::tr("Cracks: %1, from %2 s.")
                                                            .arg(summary.cracks.size())
                                                            .arg(legibleNumber(summary.cracks.front().onset));
        const QString end = summary.status == RunStatus::Finished || summary.verdict ? QString()
                            : summary.status == RunStatus::Failed                    ? RunWords::tr("Failed.")
                                                                                     : RunWords::tr("Unfinished.");
        const QString verdict = summary.verdict ? shownText(VerdictText(summary).headline())
                                                : RunWords::tr("Solved to %1 s.").arg(legibleNumber(summary.endTime));
        return QStringList{end, verdict, counts}.join(' ').simplified();
    } catch (const InputError&) {
        return {};
    }
}

qint64 bytesIn(const fs::path& folder) {
    qint64 bytes = 0;
    for (QDirIterator files(shownPath(folder), QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        bytes += files.nextFileInfo().size();
    return bytes;
}

} // namespace

std::vector<ListedRun> RunCatalogue::scan(const std::set<fs::path>& roots) {
    std::map<fs::path, ListedRun> found;
    for (const fs::path& root : roots) {
        std::error_code error;
        for (fs::directory_iterator each(root, error), end; !error && each != end; each.increment(error)) {
            const fs::path& folder = each->path();
            std::error_code absent;
            const fs::file_time_type written = fs::last_write_time(folder / "summary.json", absent);
            if (!absent)
                found[folder] = known_.contains(folder) && known_[folder].written == written
                                    ? known_[folder]
                                    : ListedRun{folder, written, outcomeIn(folder), bytesIn(folder)};
        }
    }
    known_ = found;
    std::vector<ListedRun> runs;
    for (const auto& [folder, run] : known_)
        if (!run.outcome.isEmpty())
            runs.push_back(run);
    std::ranges::stable_sort(runs, std::greater(), &ListedRun::written);
    std::map<QString, std::size_t> rankOfCase;
    std::multimap<std::size_t, ListedRun> byCase;
    for (const ListedRun& run : runs)
        byCase.emplace(rankOfCase.emplace(caseOfFolder(run.folder), rankOfCase.size()).first->second, run);
    std::ranges::transform(byCase, runs.begin(), [](const auto& entry) { return entry.second; });
    return runs;
}

} // namespace platecrack
