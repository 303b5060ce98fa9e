// What a user calls a run, and has noted on it. It lies beside the results, which open without it.
#pragma once

#include <filesystem>
#include <string>

namespace platecrack {

inline const std::string labelFileName = "label.toml";
/// The window's copy of a photograph of a used plate, which lies there too.
inline const std::string photoFileName = "aligned_photograph.jpg";

struct RunLabel {
    std::string name;
    std::string note{};
};

/// Whether the folder has a name, a note or a photograph, which another run must not inherit.
bool isLabelled(const std::filesystem::path& folder);
/// Deletes all three. Throws RunError.
void dropLabel(const std::filesystem::path& folder);

/// Empty if there is none, or if it cannot be read.
RunLabel readLabel(const std::filesystem::path& folder);
/// Throws RunError.
void saveLabel(const std::filesystem::path& folder, const RunLabel& label);

} // namespace platecrack
