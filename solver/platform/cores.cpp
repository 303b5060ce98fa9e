#include "solver/platform/cores.h"

#include "solver/platform/control_groups.h"

#include <algorithm>
#include <fstream>
#include <omp.h>

namespace platecrack {

int usableCores(const std::filesystem::path& root) {
    double cores = omp_get_num_procs();
    for (const std::filesystem::path& group : controlGroupsOf("cpu", root)) {
        double quota = figureIn(group / "cpu.cfs_quota_us").value_or(0);
        double period = figureIn(group / "cpu.cfs_period_us").value_or(0);
        std::ifstream(group / "cpu.max") >> quota >> period;
        if (quota > 0 && period > 0)
            cores = std::min(cores, quota / period);
    }
    // Rounded down, since threads that wait for each other use up the quota too.
    return std::max(1, static_cast<int>(cores));
}

} // namespace platecrack
