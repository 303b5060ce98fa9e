// Changes one value of a TOML text, and keeps the spelling and the layout of its parts that stay.
#pragma once

#include "solver/case/file/toml_layout.h"

namespace platecrack {

/// What is to stand in place of the written value, which reads as `old`. New lines end in `newline`.
std::string editedValue(const std::string& text, const WrittenValue& written, const Tree& old, const Tree& wanted,
                        const std::string& newline);

std::string withNewlines(std::string_view lines, const std::string& newline);

} // namespace platecrack
