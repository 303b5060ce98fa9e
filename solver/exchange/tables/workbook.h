// The sheets of a table file or of pasted text.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/exchange/tables/grid.h"

#include <filesystem>

namespace platecrack {

struct Workbook {
    std::string name; ///< As messages name it.
    std::vector<Grid> sheets;
    std::string encoding{}; ///< In which a text file was read. Empty for xlsx and the clipboard.
    Tree rest{};            ///< In an exported material, all that is not a table against temperature.

    /// Its bytes do not prove their encoding, as those of Unicode do.
    bool isInCodePage() const { return !encoding.empty() && !encoding.starts_with("UTF-"); }
};

/// CSV, TSV or xlsx, told apart by content. An empty encoding and a separator of 0 are found. Throws InputError.
Workbook readWorkbook(const std::filesystem::path& path, const std::string& encoding = {}, char separator = 0);

/// From UTF-8 text. Throws InputError.
Workbook workbookFromText(std::string_view text, const std::string& name);

} // namespace platecrack
