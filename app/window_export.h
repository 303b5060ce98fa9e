// What the Qt program does when `platecrack export` hands over to it.
#pragma once

#include "app/command.h"

#include <span>

namespace platecrack {

/// The words are pairs of an option's name and its value. It makes its own application, which needs no display.
ExitCode exportWithoutWindow(char* program, std::span<char*> words);

} // namespace platecrack
