// Another program, started without a shell, whose output is kept.
#pragma once

#include "solver/support/text.h"

#include <chrono>
#include <filesystem>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace platecrack {

/// It has a process group of its own, so Ctrl+C reaches only its owner. It is asked to stop when this object goes,
/// and when the thread that made it ends or is killed.
class ChildProcess {
public:
    /// The first word is the program's path. It gets no variable whose "NAME=value" has one of the withheld beginnings.
    /// Throws RunError.
    explicit ChildProcess(std::vector<std::string> words, const std::vector<std::string>& withheld = {});
    /// Waits for the end.
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    bool hasEnded();
    void askToStop() const;

    /// These are for after the end.
    bool succeeded() const { return status_ == 0; }
    /// By SIGINT or SIGTERM, or with the code 130 that answers them.
    bool wasStopped() const;
    std::string output() const;
    /// What it wrote to standard error, on one line, or else how it ended.
    Text complaint() const;

private:
    int output_;
    int errors_;
    int id_ = -1;
    std::optional<int> status_;
};

/// Goes on as another program. The first word is its path. Throws std::system_error.
[[noreturn]] void becomeProgram(std::vector<std::string> words);

/// On the PATH. Empty if it is not there.
std::filesystem::path findProgram(const std::string& name);

/// Returns early on a request to stop.
void pauseFor(std::chrono::milliseconds time, const std::stop_token& stop);

} // namespace platecrack
