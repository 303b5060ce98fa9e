// The options that settle how a laboratory's table is read.
#pragma once

#include "app/command.h"
#include "solver/exchange/tables/table_import.h"

namespace platecrack {

struct TableArguments {
    std::string path;
    std::string encoding;
    std::string separator;
    std::string decimal;
    std::string repeats;
    std::string branch;
    std::vector<std::string> columns;
    std::vector<std::string> temperatures;
    std::vector<std::size_t> skippedRows;
    std::vector<std::size_t> keptRows;
    TableChoices choices;
};

void declareTableOptions(CLI::App& app, TableArguments& given);

/// Prints its remarks to standard error. Throws InputError with the options that settle what is open.
TableImport readTableInTerminal(const TableArguments& given, bool namesColumns);

} // namespace platecrack
