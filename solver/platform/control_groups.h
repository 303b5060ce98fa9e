// The limits that Linux's control groups, of version 1 or 2, set on this process, as in a container or a cluster's job.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

namespace platecrack {

/// The folders of the process's group and of those above it. The root is that of the file system.
std::vector<std::filesystem::path> controlGroupsOf(const std::string& controller, const std::filesystem::path& root);

/// In a file of the kernel: the number after the label, or without a label the first word.
std::optional<double> figureIn(const std::filesystem::path& path, const std::string& label = {});

} // namespace platecrack
