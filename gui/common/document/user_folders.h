// Where the window keeps the user's files.
#pragma once

#include <QStandardPaths>
#include <filesystem>

namespace platecrack {

inline std::filesystem::path ownFolderIn(QStandardPaths::StandardLocation place) {
    return std::filesystem::path(QStandardPaths::writableLocation(place).toStdString()) / "PlateCrack";
}

inline std::filesystem::path userRunsFolder() {
    return ownFolderIn(QStandardPaths::DocumentsLocation);
}

inline std::filesystem::path userAutosaveFolder() {
    return ownFolderIn(QStandardPaths::GenericDataLocation) / "autosave";
}

inline std::filesystem::path userMaterialFolder() {
    return ownFolderIn(QStandardPaths::GenericDataLocation) / "materials";
}

/// Earlier releases saved materials here.
inline std::filesystem::path earlierMaterialFolder() {
    return ownFolderIn(QStandardPaths::GenericDataLocation) / "PlateCrack/materials";
}

} // namespace platecrack
