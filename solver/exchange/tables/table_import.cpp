#include "solver/exchange/tables/table_import.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/column_reader.h"
#include "solver/support/text.h"

#include <algorithm>
#include <set>

namespace platecrack {
namespace {

using Topic = ImportRemark::Topic;

std::string quotedList(const std::vector<std::string>& names) {
    constexpr std::size_t mostListed = 50;
    std::vector<std::string> listed;
    for (std::size_t i = 0; i < std::min(names.size(), mostListed); ++i)
        listed.push_back('"' + names[i] + '"');
    return joined(listed) + (names.size() > mostListed ? ", …" : "");
}

/// Asks only if several sheets could be meant.
void chooseSheet(const Workbook& book, const TableChoices& choices, TableImport& result) {
    std::vector<std::string> names;
    std::vector<std::string> likely;
    for (const Grid& grid : book.sheets) {
        names.push_back(grid.name);
        if (!choices.sheet && findLayout(grid, choices.quantities()).has(choices.quantities().front()))
            likely.push_back(grid.name);
    }
    if (likely.empty() && !choices.sheet)
        for (const Grid& grid : book.sheets)
            if (!grid.rows.empty())
                likely.push_back(grid.name);
    const std::string name = choices.sheet.value_or(likely.empty() ? names.front() : likely.front());
    const auto found = std::ranges::find(names, name);
    result.sheet = found == names.end() ? 0 : found - names.begin();
    if (found == names.end())
        result.obstacles.push_back(
            {Topic::Sheet, Text::tr("There is no sheet \"%1\". %2").with(name, suggestion(name, names))});
    else if (likely.size() > 1)
        result.obstacles.push_back(
            {Topic::Sheet, Text::tr("Several sheets hold a table: %1. Choose one.").with(quotedList(likely))});
    else if (names.size() > 1)
        result.notes.push_back({Topic::Sheet, Text::tr("The sheet \"%1\" was read.").with(name)});
}

void checkColumns(const TableChoices& choices, TableImport& result) {
    const Quantity argument = choices.quantities().front();
    std::map<Quantity, std::size_t> taken;
    for (std::size_t c = 0; c < result.layout.columns.size(); ++c) {
        const auto& [header, meaning, hasValues] = result.layout.columns[c];
        const auto ask = [&](const std::string& message) { result.obstacles.push_back({Topic::Column, message, c}); };
        const Quantity quantity = meaning.quantity == Quantity::Elongation ? Quantity::Expansion : meaning.quantity;
        if (quantity == Quantity::MaterialName || !hasValues ||
            (quantity == Quantity::Ignored && choices.columns.contains(c)))
            continue;
        if (quantity == Quantity::Ignored && header.empty())
            ask(Text::tr("The numbers have no header. Say what they are, or leave them out."));
        else if (quantity == Quantity::Ignored)
            result.doubts.push_back(
                {Topic::Column, Text::tr("\"%1\" is not recognised, and is left out.").with(header), c});
        else if (const auto [other, isNew] = taken.try_emplace(quantity, c); !isNew && quantity != argument)
            ask(Text::tr("\"%1\" gives the same property as column %2. Leave one of them out.")
                    .with(header, columnLetters(other->second)));
        else if (!meaning.unit)
            ask(Text::tr("\"%1\" has no unit that is known for %2. Choose its unit.")
                    .with(header, infoOf(meaning.quantity).name));
    }
    if (!taken.contains(argument))
        result.obstacles.insert(
            result.obstacles.begin(),
            {Topic::Column, Text::tr("No column is known to hold the %1. Say which one does. If the "
                                     "table runs from left to right, transpose it first.")
                                .with(infoOf(argument).name)});
    else if (taken.size() == 1 && result.obstacles.empty())
        result.obstacles.push_back({Topic::Column, Text::tr("No column holds values that are recognised. Say what "
                                                            "the columns hold.")});
}

/// A name may stand only in the first row of its material, as merged cells leave it.
void chooseRows(const Grid& grid, const TableChoices& choices, TableImport& result) {
    const std::vector<TableColumn>& columns = result.layout.columns;
    const auto named = std::ranges::find_if(
        columns, [](const TableColumn& column) { return column.meaning.quantity == Quantity::MaterialName; });
    std::set<std::string> seen;
    std::string name;
    for (std::size_t row = result.layout.firstRow; row < result.layout.endRow; ++row) {
        if (named != columns.end() && !meansNoValue(grid.at(row, named - columns.begin()))) {
            name = plainCellText(grid.at(row, named - columns.begin()).shown());
            if (seen.insert(name).second)
                result.materials.push_back(name);
        }
        if (!choices.material || name == *choices.material)
            result.rows.push_back(row);
    }
    if (choices.material && !seen.contains(*choices.material))
        result.obstacles.push_back(
            {Topic::Material, Text::tr("The table has no material \"%1\". %2")
                                  .with(*choices.material, suggestion(*choices.material, result.materials))});
    else if (!choices.material && seen.size() > 1)
        result.obstacles.push_back(
            {Topic::Material, Text::tr("The table holds %1 materials. Choose one of them: %2.")
                                  .with(static_cast<double>(seen.size()), quotedList(result.materials))});
}

/// Rows round the table that hold numbers might have been meant as data.
void noteRowsLeftOut(const Grid& grid, TableImport& result) {
    for (std::size_t row = 0; row < result.layout.firstRow; ++row)
        if (std::ranges::count_if(grid.rows[row], isBareNumber) > 1)
            return result.doubts.push_back(
                {Topic::File, Text::tr("Row %1 has numbers, but stands above the header and is left out.")
                                  .with(static_cast<double>(row + 1))});
}

} // namespace

std::vector<Quantity> TableChoices::quantities() const {
    using enum Quantity;
    if (curveAgainst)
        return {*curveAgainst, Stress};
    std::vector<Quantity> all{Temperature};
    for (const MaterialProperty& property : materialProperties) {
        all.push_back(property.quantity);
        if (property.quantity == Expansion)
            all.push_back(Elongation);
    }
    all.insert(all.end(), {Density, MaterialName});
    return all;
}

std::string ImportRemark::describe() const {
    if (!column)
        return message;
    return row ? Text::tr("Cell %1: %2").with(cellAddress(*row, *column), message)
               : Text::tr("Column %1: %2").with(columnLetters(*column), message);
}

TableImport importTable(const Workbook& book, const TableChoices& choices) {
    TableImport result;
    chooseSheet(book, choices, result);
    const Grid& grid = book.sheets[result.sheet];
    result.layout = findLayout(grid, choices.quantities());
    if (!book.guessedEncoding.empty())
        result.notes.push_back({Topic::File, Text::tr("The text was read as %1.").with(book.guessedEncoding)});
    if (!result.obstacles.empty())
        return result;
    if (result.layout.firstRow == result.layout.endRow) {
        result.obstacles.push_back({Topic::File, Text::tr("There are no rows of numbers. The table needs a header and "
                                                          "rows below it, with tabs, semicolons or commas between "
                                                          "the cells.")});
        return result;
    }
    for (const auto& [column, meaning] : choices.columns) {
        if (column < result.layout.columns.size())
            result.layout.columns[column].meaning = meaning;
        else
            result.obstacles.push_back({Topic::Column, Text::tr("The table has no such column."), column});
    }
    checkColumns(choices, result);
    chooseRows(grid, choices, result);
    noteRowsLeftOut(grid, result);
    if (result.obstacles.empty())
        readColumns(grid, choices, result);
    return result;
}

} // namespace platecrack
