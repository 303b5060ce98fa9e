// What the program was started in: a desktop, a terminal, or neither.
#pragma once

#include <string>

namespace platecrack {

/// Empty if it is not set.
std::string environmentVariable(const char* name);

bool hasDisplay();
bool errorsGoToTerminal();

} // namespace platecrack
