// Leaves the cores that other programs are using to them.
#pragma once

#include <chrono>
#include <filesystem>

namespace platecrack {

/// Threads that work in step all wait for one that has lost its core, so more threads than free cores are slower than
/// a single one. This keeps the calling thread's OpenMP team to the cores that are free.
class CoreSharing {
public:
    /// The present number of threads is the most, and comes back at the end. The root is that of the file system.
    explicit CoreSharing(std::filesystem::path root = "/");
    ~CoreSharing();
    CoreSharing(const CoreSharing&) = delete;
    CoreSharing& operator=(const CoreSharing&) = delete;

    /// Call it often, from the same thread and outside parallel loops.
    void adjust();

private:
    struct Reading {
        std::chrono::steady_clock::time_point time;
        double busy = 0; ///< Seconds of work on the cores that the process may use.
        double own = 0;  ///< Those of the team.
    };
    Reading read() const;

    std::filesystem::path root_;
    int mostThreads_;
    Reading last_;
};

} // namespace platecrack
