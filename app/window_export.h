// What the Qt program does when `platecrack export` hands over to it.
#pragma once

#include "app/command.h"

namespace platecrack {

/// The first word is passed over. It makes its own application, which needs no display.
ExitCode exportWithoutWindow(int count, char** words);

} // namespace platecrack
