// A new, private folder that goes with its object.
#pragma once

#include <filesystem>

namespace platecrack {

class ScratchFolder {
public:
    /// Throws RunError.
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

} // namespace platecrack
