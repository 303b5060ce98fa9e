// The names of the folders into which the window runs its cases.
#pragma once

#include <QString>
#include <filesystem>

namespace platecrack {

/// The stem with the present time, and with a number if that is taken.
std::filesystem::path unusedFolder(const std::filesystem::path& stem);
/// The name of that stem. Empty for a folder that was named in another way.
QString caseOfFolder(const std::filesystem::path& folder);
/// That of its label, or else of its folder.
QString nameOfRun(const std::filesystem::path& folder);

} // namespace platecrack
