// The plots, thumbnail sheets and probability maps of a study, as files in its folder.
#pragma once

#include <filesystem>

namespace platecrack {

/// Needs a QApplication, but no display. Throws InputError or RunError.
void saveStudyPictures(const std::filesystem::path& folder);

} // namespace platecrack
