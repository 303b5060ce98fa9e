// Takes files to the disk in a thread of its own, so that a run does not wait for it.
#pragma once

#include <filesystem>
#include <future>
#include <vector>

namespace platecrack {

/// A failure comes as a RunError from a later call.
class BackgroundSaver {
public:
    /// A file or folder that must have reached the disk before whatever is saved after this call.
    void require(const std::filesystem::path& path);
    /// Replaces the file durably, in the order of the calls. If the disk lags, a later content overtakes this one.
    void save(const std::filesystem::path& path, std::string content);
    /// Starts on what there is to save, unless it is still busy.
    void proceed();
    void finish();

private:
    struct Batch {
        std::vector<std::filesystem::path> required;
        std::vector<std::pair<std::filesystem::path, std::string>> files;
    };

    Batch next_;
    std::future<void> busy_;
};

} // namespace platecrack
