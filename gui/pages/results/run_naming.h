// Names a new run by what has changed since the run before it.
#pragma once

#include "solver/case/file/toml_tree.h"

#include <QString>
#include <filesystem>

namespace platecrack {

/// Such as "Half width 115 mm".
QString nameOfChange(const Tree& before, const Tree& after);

/// Makes the folder with a label, unless it has one. The run itself reports a folder that cannot be written.
void labelNewRun(const std::filesystem::path& folder, const Tree& solved);

} // namespace platecrack
