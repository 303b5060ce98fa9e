// The runs in some folders, with what a list says of each.
#pragma once

#include <QString>
#include <filesystem>
#include <map>
#include <set>

namespace platecrack {

struct ListedRun {
    std::filesystem::path folder;
    std::filesystem::file_time_type written;
    QString outcome; ///< Empty if the folder holds no results.
    qint64 bytes = 0;
};

class RunCatalogue {
public:
    /// The runs of a case stand together. Cases, and their runs, come newest first.
    std::vector<ListedRun> scan(const std::set<std::filesystem::path>& roots);

private:
    std::map<std::filesystem::path, ListedRun> known_; ///< Kept, so that each summary is read once.
};

} // namespace platecrack
