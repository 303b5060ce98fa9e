// Where the headings, keys and values of a TOML text stand. The text must be valid, and end in a newline.
#pragma once

#include "solver/case/file/toml_tree.h"

namespace platecrack {

struct WrittenValue {
    KeyPath key; ///< As written before the =. An item of a list has none.
    std::size_t keyBegin = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    std::vector<WrittenValue> members{}; ///< Within brackets or braces.
};

/// A heading, or a key with its value.
struct TomlStatement {
    enum class Kind { Pair, Heading, ListHeading };

    Kind kind = Kind::Pair;
    WrittenValue value;            ///< Of a heading, only the key.
    std::size_t commentsBegin = 0; ///< Of the comments directly above it.
    std::size_t begin = 0;         ///< Of its first line.
    std::size_t end = 0;           ///< After its last line.
};

std::vector<TomlStatement> statementsOf(const std::string& text);

/// The end of the string whose opening quote is at the index.
std::size_t endOfTomlString(const std::string& text, std::size_t index);

} // namespace platecrack
