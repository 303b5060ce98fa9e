// What the program does when it is given no command.
#pragma once

#include "app/command.h"

namespace platecrack {

/// Opens a case, a drawing or results in the window; with an empty path, the three-crack case. With no display it
/// works in the terminal instead.
ExitCode openCommand(const std::string& path);

} // namespace platecrack
