#include "gui/pages/results/run_naming.h"

#include "gui/common/document/run_folders.h"
#include "gui/common/translation/key_words.h"
#include "gui/common/widgets/labels.h"
#include "solver/case/file/case_words.h"
#include "solver/platform/files.h"
#include "solver/results/store/run_label.h"
#include "solver/results/words/differences.h"

#include <QCoreApplication>
#include <QDir>

namespace platecrack {
namespace {

class RunNaming {
    Q_DECLARE_TR_FUNCTIONS(RunNaming)
};

/// All that belongs to the materials counts as one table.
std::string tableOf(const Difference& change) {
    return change.key.starts_with("materials.") ? "material" : change.key.substr(0, change.key.rfind('.'));
}

bool comesOrGoes(const Difference& change) {
    return change.first.empty() || change.second.empty();
}

bool isOfTheShape(const Difference& change) {
    return change.key.starts_with("sketch.") && (!lastName(change.key).starts_with("value") || comesOrGoes(change));
}

QString phraseFor(const Difference& change, const Tree& after, bool isAloneInItsTable) {
    constexpr std::size_t longestValue = 16;
    const bool isParameter = tableOf(change) == "parameters";
    if (!isParameter && !isAloneInItsTable)
        return RunNaming::tr("%1 changed").arg(wordsOfName(lastName(tableOf(change))));
    const bool withTable =
        change.key.starts_with("conditions.") || change.key.starts_with("phases.") || change.key.starts_with("mesh.");
    const KeyWords words = wordsOfPath(change.key, withTable, after);
    if (change.second.empty() || change.second.plain().size() > longestValue)
        return RunNaming::tr("%1 changed").arg(words.words);
    return QStringList{words.words, wordsOfValue(change.key, change.second), words.unit}.join(' ').trimmed();
}

/// The case of the newest run of the same name that can be read.
std::optional<Tree> caseBefore(const std::filesystem::path& folder) {
    const QDir root(shownPath(folder.parent_path()));
    for (const QString& name : root.entryList(QDir::Dirs, QDir::Name | QDir::Reversed)) {
        try {
            if (const std::filesystem::path other = root.filePath(name).toStdString();
                caseOfFolder(other) == caseOfFolder(folder))
                return openRun(other).tree;
        } catch (const InputError&) {
            continue;
        }
    }
    return std::nullopt;
}

} // namespace

QString nameOfChange(const Tree& before, const Tree& after) {
    constexpr qsizetype mostPhrases = 2;
    std::vector<Difference> changes = inputsThatDiffer(withoutWords(before), withoutWords(after));
    // The points of a sketch follow its dimensions, and another plate brings its own parameters and edge groups.
    const bool hasMoved = std::erase_if(changes, isOfTheShape) > 0;
    if (hasMoved)
        std::erase_if(changes,
                      [](const Difference& each) { return tableOf(each) == "parameters" && comesOrGoes(each); });
    if (const auto isAGroup = [](const Difference& each) { return each.key.starts_with("edge_groups."); };
        hasMoved || !std::ranges::all_of(changes, isAGroup))
        std::erase_if(changes, isAGroup);
    const bool isReshaped = hasMoved && std::ranges::none_of(changes, [](const auto& each) {
                                return each.key.starts_with("sketch.") || each.key.starts_with("parameters.");
                            });
    QStringList phrases = isReshaped ? QStringList{RunNaming::tr("shape changed")} : QStringList();
    for (const Difference& change : changes)
        phrases << phraseFor(change, after, std::ranges::count(changes, tableOf(change), tableOf) == 1);
    phrases.removeDuplicates();
    const QString first = capitalised(phrases.mid(0, mostPhrases).join("; "));
    return phrases.isEmpty() ? RunNaming::tr("The same again")
           : phrases.size() <= mostPhrases
               ? first
               : RunNaming::tr("%1; %2 more").arg(first, QString::number(phrases.size() - mostPhrases));
}

void labelNewRun(const std::filesystem::path& folder, const Tree& solved) {
    if (std::error_code error; std::filesystem::exists(folder, error))
        return;
    const std::optional<Tree> before = caseBefore(folder);
    try {
        if (!makeFolder(folder))
            saveLabel(folder, {(before ? nameOfChange(*before, solved) : RunNaming::tr("First run")).toStdString()});
    } catch (const RunError&) {
        return;
    }
}

} // namespace platecrack
