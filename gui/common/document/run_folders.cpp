#include "gui/common/document/run_folders.h"

#include "solver/results/store/run_label.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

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

QString caseOfFolder(const std::filesystem::path& folder) {
    static const QRegularExpression pattern(R"(^(.*)_\d{4}-\d\d-\d\d_\d\d-\d\d-\d\d(_\d+)?$)");
    return pattern.match(QString::fromStdString(folder.filename().string())).captured(1);
}

QString nameOfRun(const std::filesystem::path& folder) {
    const std::string name = folder.empty() ? std::string() : readLabel(folder).name;
    return name.empty() ? QDir(QDir(QString::fromStdString(folder.string())).absolutePath()).dirName()
                        : QString::fromStdString(name);
}

} // namespace platecrack
