#include "gui/common/document/run_folders.h"

#include <QDateTime>

namespace platecrack {

std::filesystem::path unusedFolder(const std::filesystem::path& stem) {
    const std::string name =
        stem.string() + QDateTime::currentDateTime().toString("_yyyy-MM-dd_HH-mm-ss").toStdString();
    std::filesystem::path folder = name;
    std::error_code error;
    for (int number = 2; std::filesystem::exists(folder, error); ++number)
        folder = name + "_" + std::to_string(number);
    return folder;
}

} // namespace platecrack
