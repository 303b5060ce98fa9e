// Keeps two processes from working in one folder.
#pragma once

#include <fcntl.h>
#include <filesystem>
#include <sys/file.h>
#include <unistd.h>

namespace platecrack {

/// The system frees it when the process ends, however that happens. Where files cannot be locked, it counts as held.
class FolderLock {
public:
    explicit FolderLock(const std::filesystem::path& folder)
        : file_(open((folder / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666)) {}
    ~FolderLock() {
        if (file_ >= 0)
            close(file_);
    }
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

    /// False while another has it.
    bool take() const { return file_ < 0 || flock(file_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK; }

private:
    int file_;
};

} // namespace platecrack
