#include "solver/platform/confined_work.h"

#include <csignal>
#include <fcntl.h>
#include <fstream>
#include <sys/resource.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace platecrack {
namespace {

void confine(std::chrono::milliseconds patience) {
    constexpr rlim_t moreMemory = 4'000'000'000;
    const int nullDevice = open("/dev/null", O_RDWR);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        dup2(nullDevice, stream);
    for (const int fault : {SIGSEGV, SIGABRT, SIGBUS, SIGFPE, SIGILL})
        std::signal(fault, SIG_DFL);
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    // The limit on processor time ends a child whose parent was killed.
    const rlim_t seconds = patience.count() / 1000 + 5;
    for (const auto& [resource, most] : {std::pair(RLIMIT_AS, pages * getpagesize() + moreMemory),
                                         std::pair(RLIMIT_CPU, seconds), std::pair(RLIMIT_CORE, rlim_t{0})}) {
        const rlimit limit{most, most};
        setrlimit(resource, &limit);
    }
}

/// Never returns or throws, since the stack above it is the parent's.
[[noreturn]] void beChild(const std::function<void()>& work, std::chrono::milliseconds patience) noexcept {
    try {
        confine(patience);
        work();
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

} // namespace

ConfinedWork::ConfinedWork(const std::function<void()>& work, std::chrono::milliseconds patience)
    : deadline_(std::chrono::steady_clock::now() + patience), process_(fork()), hasStarted_(process_ >= 0) {
    if (process_ == 0)
        beChild(work, patience);
}

ConfinedWork::~ConfinedWork() {
    if (process_ < 0)
        return;
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
}

bool ConfinedWork::await(const std::stop_token& stop) {
    while (process_ >= 0 && waitpid(process_, nullptr, WNOHANG) == 0) {
        if (stop.stop_requested() || std::chrono::steady_clock::now() > deadline_)
            return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    process_ = -1;
    return true;
}

} // namespace platecrack
