#include "solver/platform/memory.h"

#include "solver/platform/control_groups.h"
#include "solver/support/point.h"

#include <sys/resource.h>

namespace platecrack {

double freeMemory(const std::filesystem::path& root) {
    double left = 1024 * figureIn(root / "proc/meminfo", "MemAvailable:").value_or(infinity);
    // Files in the cache count as free.
    for (const std::filesystem::path& group : controlGroupsOf("memory", root))
        for (const auto& [file, used] : {std::pair("memory.max", "anon"), {"memory.limit_in_bytes", "total_rss"}})
            if (const std::optional<double> limit = figureIn(group / file))
                left = std::min(left, *limit - figureIn(group / "memory.stat", used).value_or(0));
    for (const auto& [resource, label] : {std::pair(RLIMIT_AS, "VmSize:"), std::pair(RLIMIT_DATA, "VmData:")})
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
            left = std::min(left, static_cast<double>(limit.rlim_cur) -
                                      1024 * figureIn(root / "proc/self/status", label).value_or(0));
    return left;
}

} // namespace platecrack
