#include "solver/platform/memory.h"

#include "solver/support/point.h"

#include <filesystem>
#include <fstream>
#include <optional>
#include <sys/resource.h>

namespace platecrack {
namespace {

/// The number after the label, or without a label the first word of the file.
std::optional<double> figureIn(const std::filesystem::path& path, const std::string& label = {}) {
    std::ifstream file(path);
    file.imbue(std::locale::classic());
    for (std::string word; word != label && file >> word;) {
    }
    double figure = 0;
    return file >> figure ? std::optional(figure) : std::nullopt;
}

/// Files in the cache count as free.
double leftInControlGroups() {
    std::ifstream groups("/proc/self/cgroup");
    std::string line;
    while (std::getline(groups, line) && !line.starts_with("0::/")) {
    }
    double left = infinity;
    if (!line.starts_with("0::/"))
        return left;
    for (std::filesystem::path group = line.substr(4);; group = group.parent_path()) {
        const std::filesystem::path folder = "/sys/fs/cgroup" / group;
        if (const std::optional<double> limit = figureIn(folder / "memory.max"))
            left = std::min(left, *limit - figureIn(folder / "memory.stat", "anon").value_or(0));
        if (!group.has_relative_path())
            return left;
    }
}

} // namespace

double freeMemory() {
    double left = std::min(1024 * figureIn("/proc/meminfo", "MemAvailable:").value_or(infinity), leftInControlGroups());
    for (const auto& [resource, label] : {std::pair(RLIMIT_AS, "VmSize:"), std::pair(RLIMIT_DATA, "VmData:")})
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
            left = std::min(left, static_cast<double>(limit.rlim_cur) -
                                      1024 * figureIn("/proc/self/status", label).value_or(0));
    return left;
}

} // namespace platecrack
