// Between the text of a TOML file and its tree.
#pragma once

#include "solver/case/file/toml_tree.h"

namespace platecrack {

/// Throws InputError with the name and the line.
Tree parseTree(const std::string& text, const std::string& name);

/// The same under every locale, with each number in the fewest digits that give it back exactly.
std::string toText(const Tree& root);

/// The text with no more changes than make it read as the tree. Throws InputError if it is not TOML.
std::string editedText(const std::string& text, const Tree& root);

} // namespace platecrack
