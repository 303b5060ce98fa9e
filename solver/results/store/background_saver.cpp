#include "solver/results/store/background_saver.h"

#include "solver/platform/files.h"

#include <algorithm>
#include <utility>

namespace platecrack {

void BackgroundSaver::require(const std::filesystem::path& path) {
    if (std::ranges::count(next_.required, path) == 0)
        next_.required.push_back(path);
}

void BackgroundSaver::save(const std::filesystem::path& path, std::string content) {
    std::erase_if(next_.files, [&](const auto& file) { return file.first == path; });
    next_.files.emplace_back(path, std::move(content));
}

void BackgroundSaver::proceed() {
    if (busy_.valid() && busy_.wait_for(std::chrono::seconds(0)) == std::future_status::timeout)
        return;
    if (busy_.valid())
        busy_.get();
    if (next_.files.empty())
        return;
    // A system that is out of threads leaves the work to the next wait.
    busy_ = std::async(std::launch::async | std::launch::deferred,
                       [batch = std::make_shared<Batch>(std::exchange(next_, {}))] {
                           syncToDisk(batch->required);
                           for (const auto& [path, content] : batch->files)
                               replaceFileDurably(path, content);
                       });
}

void BackgroundSaver::finish() {
    for (proceed(); busy_.valid(); proceed())
        busy_.get();
}

} // namespace platecrack
