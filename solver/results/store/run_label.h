// What a user calls a run, and has noted on it. It lies beside the results, which open without it.
#pragma once

#include <filesystem>
#include <string>

namespace platecrack {

inline const std::string labelFileName = "label.toml";

struct RunLabel {
    std::string name;
    std::string note{};
};

/// Empty if there is none, or if it cannot be read.
RunLabel readLabel(const std::filesystem::path& folder);
/// Throws RunError.
void saveLabel(const std::filesystem::path& folder, const RunLabel& label);

} // namespace platecrack
