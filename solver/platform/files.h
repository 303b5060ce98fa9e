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

/// Readers see the old file or the new one, never a part. A link is replaced, not followed. Throws RunError.
void replaceFile(const std::filesystem::path& path, std::span<const std::string_view> parts);
void replaceFile(const std::filesystem::path& path, std::string_view content);

/// The same for a file that the user named. It follows a link, keeps the permissions, and waits for the disk.
void saveFile(const std::filesystem::path& path, std::string_view content);

/// Adds all or nothing, and follows no link. Throws RunError.
void appendToFile(const std::filesystem::path& path, std::string_view content);

/// Keeps other PlateCrack processes off a folder, or a file that it makes. It ends with this object or its process.
class FileLock {
public:
    explicit FileLock(const std::filesystem::path& path);
    ~FileLock();
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;

    /// False while another has it. On a file system without locks it is always true.
    bool take() const;

private:
    int file_;
};

} // namespace platecrack
