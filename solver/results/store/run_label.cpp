#include "solver/results/store/run_label.h"

#include "solver/case/file/toml_text.h"
#include "solver/platform/files.h"
#include "solver/support/errors.h"

namespace platecrack {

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
