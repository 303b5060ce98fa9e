#include "solver/results/store/run_label.h"

#include "solver/case/file/toml_text.h"
#include "solver/platform/files.h"
#include "solver/support/errors.h"

namespace platecrack {

bool isLabelled(const std::filesystem::path& folder) {
    std::error_code error;
    return std::filesystem::exists(folder / labelFileName, error) ||
           std::filesystem::exists(folder / photoFileName, error);
}

void dropLabel(const std::filesystem::path& folder) {
    for (const std::filesystem::path& file : {folder / labelFileName, folder / photoFileName})
        if (std::error_code error; !std::filesystem::remove(file, error) && error)
            throw RunError(
                Problem{{},
                        Text::tr("The file cannot be deleted (%1). Check its permissions.").with(error.message()),
                        file.string()}
                    .describe());
}

RunLabel readLabel(const std::filesystem::path& folder) {
    try {
        const Tree root = parseTree(readTextFile(folder / labelFileName, 1'000'000), labelFileName);
        return {root["name"].text(), root["note"].text()};
    } catch (const InputError&) {
        return {};
    }
}

void saveLabel(const std::filesystem::path& folder, const RunLabel& label) {
    replaceFile(folder / labelFileName, toText(Tree::table({{"name", label.name}, {"note", label.note}})));
}

} // namespace platecrack
