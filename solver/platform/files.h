// Whole files in and out, with errors that name the file and the remedy.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace platecrack {

/// Throws InputError, also for a file larger than the limit.
std::string readFile(const std::filesystem::path& path, std::uintmax_t mostBytes);

/// As UTF-8 without a byte-order mark, from UTF-8 or from UTF-16 with a mark. Throws InputError.
std::string readTextFile(const std::filesystem::path& path, std::uintmax_t mostBytes);

/// Readers see the old file or the new one, never a part. A link is replaced, not followed. Throws RunError.
void replaceFile(const std::filesystem::path& path, std::span<const std::string_view> parts);
void replaceFile(const std::filesystem::path& path, std::string_view content);

/// The same, but the file and its name have reached the disk, and so outlast a power cut.
void replaceFileDurably(const std::filesystem::path& path, std::string_view content);

/// The same for a file that the user named. It keeps its owner, group, permissions and links. One that is read-only is
/// refused.
void saveFile(const std::filesystem::path& path, std::string_view content);
/// Throws the RunError that saving would end in, as far as that can be foreseen.
void checkCanSave(const std::filesystem::path& path);

/// Waits until these files and folders have reached the disk, all in one go. Throws RunError.
void syncToDisk(const std::vector<std::filesystem::path>& paths);

/// With those above it, and so that they outlast a power cut.
std::error_code makeFolder(const std::filesystem::path& path);

/// Has a shared file system ask its server again what the folder holds.
void refreshFolder(const std::filesystem::path& path);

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
