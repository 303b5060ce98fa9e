// Turns Ctrl+C into a request to stop, which a signal handler may not make itself.
#pragma once

#include <atomic>
#include <csignal>
#include <thread>

namespace platecrack {

/// Watches for as long as the thread is kept.
inline std::jthread watchForSignals(const std::stop_source& source) {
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
