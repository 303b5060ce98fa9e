// Reads and checks a case file.
#pragma once

#include "solver/model/case.h"
#include "solver/support/errors.h"

#include <filesystem>

namespace platecrack {

constexpr int caseFormat = 1;

struct CaseFile {
    Case plate;
    std::string name; ///< The file, as messages name it.
    std::string text; ///< With the overrides written in.
    std::vector<std::string> overrides;
    std::vector<Problem> doubts;
};

/// An override is "dotted.key=value". Throws InputError with every problem found, each with its key and line.
CaseFile readCase(const std::filesystem::path& path, const std::vector<std::string>& overrides = {});
CaseFile parseCase(const std::string& text, const std::string& name, const std::vector<std::string>& overrides = {});

} // namespace platecrack
