#include "solver/platform/core_sharing.h"

#include <algorithm>
#include <cmath>
#include <ctime>
#include <fstream>
#include <omp.h>
#include <sched.h>
#include <sstream>
#include <unistd.h>

namespace platecrack {
namespace {

/// The kernel counts in hundredths of a second, so a reading over this time is good to about a tenth of a core.
constexpr std::chrono::milliseconds readingInterval(150);
/// Less than this share of a core is that error and the system's chores. A program that competes takes at least half.
constexpr double negligibleLoad = 0.35;

double busySeconds(const std::filesystem::path& root) {
    cpu_set_t allowed{};
    sched_getaffinity(0, sizeof allowed, &allowed);
    std::ifstream file(root / "proc/stat");
    double ticks = 0;
    std::string line;
    std::getline(file, line); // The sum of all cores.
    while (std::getline(file, line) && line.starts_with("cpu")) {
        std::size_t core = 0;
        double user = 0;
        double nice = 0;
        double system = 0;
        if (std::istringstream(line.substr(3)) >> core >> user >> nice >> system && CPU_ISSET(core, &allowed))
            ticks += user + nice + system;
    }
    return ticks / static_cast<double>(sysconf(_SC_CLK_TCK));
}

double teamSeconds() {
    double seconds = 0;
#pragma omp parallel reduction(+ : seconds)
    {
        timespec used{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
        seconds += static_cast<double>(used.tv_sec) + 1e-9 * static_cast<double>(used.tv_nsec);
    }
    return seconds;
}

} // namespace

CoreSharing::CoreSharing(std::filesystem::path root)
    : root_(std::move(root)), mostThreads_(omp_get_max_threads()), last_(read()) {}

CoreSharing::~CoreSharing() {
    omp_set_num_threads(mostThreads_);
}

CoreSharing::Reading CoreSharing::read() const {
    const double own = teamSeconds();
    return {std::chrono::steady_clock::now(), busySeconds(root_), own};
}

void CoreSharing::adjust() {
    if (mostThreads_ == 1 || std::chrono::steady_clock::now() - last_.time < readingInterval)
        return;
    const Reading now = read();
    const double others =
        (now.busy - last_.busy - (now.own - last_.own)) / std::chrono::duration<double>(now.time - last_.time).count();
    const int freeCores = omp_get_num_procs() - static_cast<int>(std::ceil(others - negligibleLoad));
    const int threads = std::clamp(freeCores, 1, mostThreads_);
    last_ = now;
    if (threads == omp_get_max_threads())
        return;
    omp_set_num_threads(threads);
    last_ = read(); // Another team has other clocks.
}

} // namespace platecrack
