#include "solver/case/file/case_words.h"

#include "solver/case/file/case_file.h"
#include "solver/case/file/case_sections.h"
#include "solver/case/file/toml_text.h"
#include "solver/case/model/origins.h"
#include "solver/platform/files.h"
#include "solver/platform/installation.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

struct ReadyFiles {
    std::vector<Tree> cases;
    std::vector<Tree> materials;
};

ReadyFiles readReadyFiles() {
    ReadyFiles ready;
    std::error_code absent;
    for (const std::filesystem::path& folder : {readyCasesFolder(), readyCasesFolder() / "materials"}) {
        for (const auto& entry : std::filesystem::directory_iterator(folder, absent)) {
            try {
                const Tree root = parseTree(readTextFile(entry.path(), mostCaseBytes), {});
                ready.cases.push_back(root);
                ready.materials.push_back(root["material"]);
                for (const std::string& id : root["materials"].keys())
                    ready.materials.push_back(root["materials"][id]);
            } catch (const InputError&) {
                continue; // A folder, or a file that someone has put there.
            }
        }
    }
    return ready;
}

/// How finely a case is computed, and which plate of many it is, leave its words true.
Tree describedPart(const Tree& root, bool withDuration) {
    Tree part = withoutWords(root);
    for (const KeyPath& key : std::vector<KeyPath>{{"mesh"}, {"solver"}, {"time"}, {"fracture", "scatter_seed"}})
        part.set(key, {});
    return Tree::list({part, withDuration ? root["time"]["end_s"] : Tree()});
}

bool hasSameValues(const Tree& first, const Tree& second) {
    const Material one = materialOf(first);
    const Material other = materialOf(second);
    return std::ranges::all_of(materialTraits(), [&](const Trait& trait) {
        return checksumOf(one, trait.key) == checksumOf(other, trait.key);
    });
}

/// Whether ready files have this very text, and none of them has these values.
template <class Same>
bool isOutlived(const Tree& own, const char* key, const std::vector<Tree>& ready, const Same& same) {
    const auto hasText = [&](const Tree& each) { return own[key].exists() && each[key] == own[key]; };
    return std::ranges::any_of(ready, hasText) &&
           std::ranges::none_of(ready, [&](const Tree& each) { return hasText(each) && same(each); });
}

} // namespace

Tree withoutWords(Tree root) {
    for (const char* key : {"title", "notes"})
        root.set({key}, {});
    for (const std::string& id : root["materials"].keys())
        for (const char* key : {"name", "source", "origins", "measured"})
            if (root["materials"][id][key].exists())
                root.set({"materials", id, key}, {});
    return root;
}

Tree withoutOutlivedWords(Tree root) {
    static const ReadyFiles ready = readReadyFiles();
    for (const bool isTitle : {true, false}) {
        const char* key = isTitle ? "title" : "notes";
        const auto same = [&](const Tree& each) {
            return describedPart(each, !isTitle) == describedPart(root, !isTitle);
        };
        if (isOutlived(root, key, ready.cases, same))
            root.set({key}, isTitle ? Text::tr("Slide gate plate").with() : Tree());
    }
    for (const std::string& id : root["materials"].keys()) {
        const Tree material = root["materials"][id];
        for (const char* key : {"name", "source"})
            if (isOutlived(material, key, ready.materials,
                           [&](const Tree& each) { return hasSameValues(each, material); }))
                root.set({"materials", id, key}, {});
    }
    return root;
}

Material materialOf(const Tree& material, const Case& plate) {
    Material read;
    ReadingContext context{plate.parameters, {}};
    Section::read(parseToml(material.isTable() ? toText(material) : "", {}), {}, context,
                  [&](Section& section) { readMaterial(section, plate.heat.initialTemperature, read); });
    return read;
}

} // namespace platecrack
