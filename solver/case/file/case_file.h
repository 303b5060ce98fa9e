// Reads and checks a case file.
#pragma once

#include "solver/case/model/case.h"
#include "solver/case/sketch/constraint_solver.h"
#include "solver/support/errors.h"

#include <filesystem>

namespace platecrack {

constexpr int caseFormat = 1;
constexpr std::uintmax_t mostCaseBytes = 16'000'000;

struct CaseFile {
    Case plate;
    std::string name; ///< The file, as messages name it.
    std::string text; ///< With the overrides written in.
    std::vector<std::string> overrides;
    std::vector<Problem> doubts;
};

/// A case as far as it could be read, for editing. It can run if there are no problems.
struct CaseCheck {
    Case plate;
    OutlineCheck drawn;
    SketchFreedom freedom;
    std::vector<Problem> problems;
    std::vector<Problem> doubts;
};

/// Throws InputError only if the text is not TOML, or not a case of a known format.
CaseCheck checkCase(const std::string& text, const std::string& name);

/// An override is "dotted.key=value". Throws InputError with every problem found, each with its key and line.
CaseFile readCase(const std::filesystem::path& path, const std::vector<std::string>& overrides = {});
CaseFile parseCase(const std::string& text, const std::string& name, const std::vector<std::string>& overrides = {});

/// The case of a stored run, with the defaults that it was run with. What runs have since come to refuse is let pass.
CaseFile parseStoredCase(const std::string& text, const std::string& name, int defaults,
                         const std::vector<std::string>& overrides = {});

} // namespace platecrack
