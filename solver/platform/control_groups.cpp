#include "solver/platform/control_groups.h"

#include <charconv>
#include <fstream>
#include <sstream>

namespace platecrack {
namespace {

bool listsWord(const std::string& list, const std::string& word) {
    return ("," + list + ",").find("," + word + ",") != std::string::npos;
}

/// The kernel writes a space as \040.
std::filesystem::path mountedPath(std::string text) {
    for (std::size_t at = 0; (at = text.find('\\', at)) != std::string::npos && at + 4 <= text.size(); ++at) {
        int code = 0;
        std::from_chars(&text[at + 1], &text[at + 4], code, 8);
        text.replace(at, 4, 1, static_cast<char>(code));
    }
    return text;
}

/// Version 2 has one group for all controllers, and names none.
std::filesystem::path ownGroup(const std::string& controller, const std::filesystem::path& root) {
    std::ifstream groups(root / "proc/self/cgroup");
    for (std::string id, controllers, path;
         std::getline(groups, id, ':') && std::getline(groups, controllers, ':') && std::getline(groups, path);)
        if (listsWord(controllers, controller))
            return path;
    return {};
}

} // namespace

std::vector<std::filesystem::path> controlGroupsOf(const std::string& controller, const std::filesystem::path& root) {
    std::vector<std::filesystem::path> folders;
    std::ifstream mounts(root / "proc/self/mountinfo");
    for (std::string line; std::getline(mounts, line);) {
        const std::size_t dash = line.find(" - cgroup");
        if (dash == std::string::npos)
            continue;
        std::string skipped;
        std::string top; // A container mounts only its own part of the tree.
        std::string place;
        std::string type;
        std::string options;
        std::istringstream(line) >> skipped >> skipped >> skipped >> top >> place;
        std::istringstream(line.substr(dash)) >> skipped >> type >> skipped >> options;
        if (type != "cgroup2" && !listsWord(options, controller))
            continue;
        const std::filesystem::path below =
            ownGroup(type == "cgroup2" ? "" : controller, root).lexically_relative(mountedPath(top));
        if (below.empty() || *below.begin() == "..")
            continue;
        folders.push_back(root / mountedPath(place).relative_path());
        for (const std::filesystem::path& name : below)
            if (name != ".")
                folders.push_back(folders.back() / name);
    }
    return folders;
}

std::optional<double> figureIn(const std::filesystem::path& path, const std::string& label) {
    std::ifstream file(path);
    file.imbue(std::locale::classic());
    for (std::string word; word != label && file >> word;) {
    }
    double figure = 0;
    return file >> figure ? std::optional(figure) : std::nullopt;
}

} // namespace platecrack
