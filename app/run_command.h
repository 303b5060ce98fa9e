// Runs a case in the terminal.
#pragma once

#include "app/command.h"

#include <vector>

namespace platecrack {

struct RunArguments {
    std::string casePath;
    std::string folder;
    std::vector<std::string> overrides{};
    int threads = 0;
    bool resume = false;
    bool replaces = false; ///< Also a run that has a name, a note or a photograph.
};

ExitCode runCommand(const RunArguments& arguments);

} // namespace platecrack
