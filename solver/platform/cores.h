// How many threads or processes can work at once.
#pragma once

#include <filesystem>

namespace platecrack {

/// Those that the process may run on, or fewer if a quota limits its time. The root is that of the file system.
int usableCores(const std::filesystem::path& root = "/");

} // namespace platecrack
