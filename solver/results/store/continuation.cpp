#include "solver/results/store/continuation.h"

#include "solver/case/file/case_words.h"
#include "solver/case/file/toml_text.h"
#include "solver/platform/files.h"
#include "solver/results/store/summary.h"
#include "solver/support/text.h"

namespace platecrack {

std::optional<StoredCheckpoint> checkpointFor(const CaseFile& file, const std::filesystem::path& folder) {
    std::error_code error;
    const std::filesystem::path earlier = resultFile(folder, "case.toml");
    if (!std::filesystem::exists(earlier, error))
        return std::nullopt;
    const Summary summary = readSummary(folder);
    if (summary.frames.empty())
        return std::nullopt;
    const auto valuesIn = [&](const std::string& text, const std::string& name) {
        return withoutWords(parseTree(withDefaultsOf(summary.defaults, text, name), name));
    };
    for (const KeyPath& changed : keysThatDiffer(valuesIn(readTextFile(earlier, mostCaseBytes), earlier.string()),
                                                 valuesIn(file.text, file.name)))
        if (changed != KeyPath{"time", "end_s"} && changed != KeyPath{"service", "heats"})
            throw InputError(joined(changed, "."),
                             Text::tr("This differs from the run in the folder, and only the duration may. "
                                      "Undo the change, or run the case from its start."),
                             folder.string());
    const std::filesystem::path path = resultFile(folder, "checkpoint.bin");
    if (!std::filesystem::exists(path, error))
        return std::nullopt;
    StoredCheckpoint stored = unpackCheckpoint(readFile(path, 900'000'000), file.plate, path.string());
    if (stored.run.state.time > file.plate.time.end)
        throw InputError(
            "time.end_s",
            Text::tr("The run in the folder has already reached %1 s. Choose a later end.").with(stored.run.state.time),
            folder.string());
    return stored;
}

} // namespace platecrack
