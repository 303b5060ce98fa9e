// Whole files in and out, with errors that name the file and the remedy.
#pragma once

#include <filesystem>
#include <span>
#include <string>

namespace platecrack {

/// Throws InputError, also for a file larger than the limit.
std::string readFile(const std::filesystem::path& path, std::uintmax_t mostBytes);

/// As UTF-8 without a byte-order mark, from UTF-8 or from UTF-16 with a mark. Throws InputError.
std::string readTextFile(const std::filesystem::path& path, std::uintmax_t mostBytes);

/// Readers see the old file or the new one, never a part. Throws RunError.
void replaceFile(const std::filesystem::path& path, std::span<const std::string_view> parts);
void replaceFile(const std::filesystem::path& path, std::string_view content);

/// Throws RunError.
void appendToFile(const std::filesystem::path& path, std::string_view content);

} // namespace platecrack
