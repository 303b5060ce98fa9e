#include "solver/platform/stop_signals.h"

#include <atomic>
#include <csignal>

namespace platecrack {

std::jthread watchForSignals(const std::stop_source& source) {
    static std::atomic<bool> signalled = false;
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int /*number*/) { signalled = true; });
    return std::jthread([source](const std::stop_token& done) {
        while (!done.stop_requested() && !signalled)
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
        source.request_stop();
    });
}

} // namespace platecrack
