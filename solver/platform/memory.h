// How much memory is left, so that a run can end with a message before the system ends it.
#pragma once

#include <filesystem>

namespace platecrack {

/// In bytes: the least that the machine, the control group and the limits of the process leave. The root is that of
/// the file system.
double freeMemory(const std::filesystem::path& root = "/");

} // namespace platecrack
