// The names of the folders into which the window runs its cases.
#pragma once

#include <filesystem>

namespace platecrack {

/// The stem with the present time, and with a number if that is taken.
std::filesystem::path unusedFolder(const std::filesystem::path& stem);

} // namespace platecrack
