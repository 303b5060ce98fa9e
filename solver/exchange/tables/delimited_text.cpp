#include "solver/exchange/tables/delimited_text.h"

#include "solver/exchange/tables/aligned_text.h"
#include "solver/exchange/tables/cell_text.h"
#include "solver/support/csv.h"
#include "solver/support/errors.h"

#include <functional>

namespace platecrack {
namespace {

using FieldVisitor = std::function<void(std::size_t row, std::size_t column, std::string field)>;

/// Returns the row of a quote that is never closed, at which it stops.
std::optional<std::size_t> visitFields(std::string_view text, char separator, const FieldVisitor& visit) {
    for (std::size_t row = 0; !text.empty(); ++row) {
        std::size_t column = 0;
        if (!takeCsvRow(text, separator, [&](std::string field) { visit(row, column++, std::move(field)); }))
            return row;
    }
    return std::nullopt;
}

/// The one that sets the most numbers free. The comma comes last, since it also splits decimal numbers.
char likeliestSeparator(std::string_view text) {
    const std::string_view sample = text.substr(0, 50'000);
    char best = ',';
    int most = 0;
    for (const char candidate : {'\t', ';', '|', ','}) {
        int numbers = 0;
        bool splits = false;
        visitFields(sample, candidate, [&](std::size_t, std::size_t column, std::string field) {
            const std::optional<CellNumber> number = numberInCell(std::move(field));
            numbers += number && number->trailing.find_first_of("0123456789") == std::string::npos ? 1 : 0;
            splits = splits || column > 0;
        });
        if (splits && numbers + 1 > most) {
            most = numbers + 1;
            best = candidate;
        }
    }
    return alignedNumbersIn(sample) > std::max(most - 1, 2) ? ' ' : best;
}

} // namespace

Grid splitDelimited(std::string_view text, char separator, const std::string& place) {
    if (text.size() > 3 * mostGridBytes / 2)
        throw InputError({}, Text::tr("The text is too long for a table. Copy only the part that you need."), place);
    Grid grid;
    grid.separator = separator != 0                                ? separator
                     : text.starts_with("sep=") && text.size() > 4 ? text[4]
                                                                   : likeliestSeparator(text);
    if (grid.separator == ' ')
        return splitAligned(text, place);
    GridFiller filler(place);
    const auto unclosed =
        visitFields(text, grid.separator, [&](std::size_t row, std::size_t column, std::string field) {
            filler.put(grid, row, column, std::move(field));
        });
    if (unclosed)
        throw InputError({}, Text::tr("A quotation mark is never closed. Close it, or take it out."),
                         place + ":" + std::to_string(*unclosed + 1));
    return grid;
}

} // namespace platecrack
