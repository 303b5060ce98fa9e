// Shorthands for the tests of table imports.
#pragma once

#include "solver/exchange/tables/import_options.h"
#include "tests/support/support.h"

namespace platecrack {

using Tables = std::map<Quantity, Table>;

inline Workbook fixture(const std::string& name) {
    return readWorkbook(sourcePath("tests/fixtures/tables/" + name));
}

/// Throws what the command line would print.
inline Tables tablesOf(const Workbook& book, const TableChoices& choices = {}) {
    const TableImport found = importTable(book, choices);
    if (!found.obstacles.empty())
        throw refusalWithOptions(book, found);
    return found.tables;
}

inline Tables tablesIn(const std::string& text, const TableChoices& choices = {}) {
    return tablesOf(workbookFromText(text, "t.csv"), choices);
}

inline std::string questionOn(const std::string& text) {
    return refusalOf([&] { tablesIn(text); });
}

} // namespace platecrack
