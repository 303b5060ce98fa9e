#include "solver/exchange/tables/aligned_text.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/support/errors.h"
#include "solver/support/words.h"

#include <algorithm>

namespace platecrack {
namespace {

std::vector<std::string> fieldsOf(std::string_view line, std::string_view gap) {
    std::vector<std::string> fields;
    while (!(line = withoutMargins(line)).empty() && fields.size() <= mostGridColumns) {
        const std::size_t end = std::min(line.find(gap), line.size());
        fields.emplace_back(line.substr(0, end));
        line.remove_prefix(end);
    }
    return fields;
}

bool areValues(const std::vector<std::string>& fields) {
    const auto isValue = [](const GridCell& cell) { return isBareNumber(cell) || meansNoValue(cell); };
    return fields.size() > 1 && isBareNumber(fields.front()) && std::ranges::all_of(fields, isValue);
}

/// Words are parted by wide gaps if that gives each column some, or else by spaces, but not before a unit.
std::vector<std::string> wordsAbove(std::string_view line, std::size_t columns) {
    if (std::vector<std::string> wide = fieldsOf(line, "  "); wide.size() == columns)
        return wide;
    std::vector<std::string> words;
    int depth = 0;
    for (const std::string& word : fieldsOf(line, " ")) {
        if (words.empty() || (depth <= 0 && word.find_first_of("([/") != 0))
            words.push_back(word);
        else
            words.back() += ' ' + word;
        depth += static_cast<int>(std::ranges::count(word, '(') + std::ranges::count(word, '[') -
                                  std::ranges::count(word, ')') - std::ranges::count(word, ']'));
    }
    if (words.size() == columns)
        return words;
    if (std::vector<std::string> units = fieldsOf(line, " "); units.size() == columns)
        return units;
    return {std::string(withoutMargins(line))};
}

} // namespace

int alignedNumbersIn(std::string_view text) {
    std::size_t count = 0;
    while (!text.empty())
        if (const std::vector<std::string> fields = fieldsOf(takeLine(text), " "); areValues(fields))
            count += std::ranges::count_if(fields, [](const GridCell& cell) { return isBareNumber(cell); });
    return static_cast<int>(count);
}

Grid splitAligned(std::string_view text, const std::string& place) {
    std::size_t columns = 0;
    for (std::string_view rest = text; !rest.empty();)
        if (const std::vector<std::string> fields = fieldsOf(takeLine(rest), " "); areValues(fields))
            columns = std::max(columns, fields.size());
    Grid grid;
    grid.separator = ' ';
    GridFiller filler(place);
    bool hasBegun = false;
    for (std::size_t row = 0; !text.empty(); ++row) {
        const std::string_view line = takeLine(text);
        std::vector<std::string> fields = fieldsOf(line, " ");
        const bool isData = areValues(fields);
        if (isData && fields.size() < columns && hasBegun)
            throw InputError({},
                             Text::tr("This row has fewer numbers than others, and spaces do not show which is "
                                      "missing. Write a dash in its place."),
                             place + ":" + std::to_string(row + 1));
        if (!isData)
            fields = wordsAbove(line, columns);
        else if (fields.size() < columns)
            fields = {std::string(withoutMargins(line))};
        hasBegun = hasBegun || (fields.size() == columns);
        for (std::size_t column = 0; column < fields.size(); ++column)
            filler.put(grid, row, column, std::move(fields[column]));
    }
    return grid;
}

} // namespace platecrack
