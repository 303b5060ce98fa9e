// Work that may print, crash or never finish, done in a copy of this process with limited memory and time.
#pragma once

#include <chrono>
#include <functional>
#include <stop_token>

namespace platecrack {

class ConfinedWork {
public:
    /// Starts at once. The work can answer only through files, and its exceptions are dropped.
    ConfinedWork(const std::function<void()>& work, std::chrono::milliseconds patience);
    /// Ends the work if it still goes on.
    ~ConfinedWork();
    ConfinedWork(const ConfinedWork&) = delete;
    ConfinedWork& operator=(const ConfinedWork&) = delete;

    bool hasStarted() const { return hasStarted_; }
    /// Says whether the work ended by itself, before the patience and before a request to stop.
    bool await(const std::stop_token& stop);

private:
    std::chrono::steady_clock::time_point deadline_;
    int process_; ///< Negative unless it runs.
    bool hasStarted_;
};

} // namespace platecrack
