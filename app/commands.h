// The commands of the program. Each returns the exit code, or throws InputError.
#pragma once

#include <string>
#include <vector>

namespace platecrack {

enum ExitCode { Done = 0, BadInput = 2, RunFailed = 3, RunInterrupted = 130 };

struct RunArguments {
    std::string casePath;
    std::string folder;
    std::vector<std::string> overrides{};
    int threads = 0;
};
ExitCode runCommand(const RunArguments& arguments);

struct ProbeArguments {
    std::string folder;
    std::string field;
    std::vector<double> point;
    double time = 0;
};
ExitCode probeCommand(const ProbeArguments& arguments);

/// Opens a case or results in the window; with an empty path, the three-crack case. With no display it works in
/// the terminal instead.
ExitCode openCommand(const std::string& path);

} // namespace platecrack
