// The pieces of a TOML text, written anew.
#pragma once

#include "solver/case/file/toml_tree.h"

namespace platecrack {

constexpr std::size_t tomlLineWidth = 116;

std::string dottedKeyText(const KeyPath& path);
/// A table goes in braces.
std::string valueText(const Tree& value);
/// Whole lines.
std::string pairText(const KeyPath& path, const Tree& value, const Tree::Comments& comments);
/// Under its heading, and after a blank line.
std::string tableText(const KeyPath& path, const Tree& table, const Tree::Comments& comments);

inline bool hasHeading(const Tree& value) {
    return value.isTable() && !value.isInline();
}

} // namespace platecrack
