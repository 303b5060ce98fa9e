#include "solver/exchange/tables/import_options.h"

#include "solver/support/text.h"

namespace platecrack {
namespace {

std::vector<std::string> unitSymbols(Quantity quantity) {
    std::vector<std::string> symbols;
    for (const QuantityUnit& unit : infoOf(quantity).units)
        symbols.push_back(unit.symbol);
    return symbols;
}

std::string columnOption(const ImportRemark& remark, const TableLayout& layout) {
    if (!remark.column || *remark.column >= layout.columns.size())
        return "--column A=temperature:C --column B=young_modulus:GPa";
    const std::string start = "--column " + columnLetters(*remark.column) + "=";
    const auto& [quantity, unit] = layout.columns[*remark.column].meaning;
    if (quantity == Quantity::Ignored)
        return start + "PROPERTY:UNIT | " + start + "ignore";
    if (unit && !layout.columns[*remark.column].unknownWord.empty())
        return start + infoOf(quantity).id + " | " + start + "ignore";
    return unit ? start + "ignore" : start + infoOf(quantity).id + ":UNIT (" + joined(unitSymbols(quantity)) + ")";
}

std::string optionFor(const ImportRemark& remark, const TableLayout& layout) {
    switch (remark.topic) {
    case ImportRemark::Topic::Sheet:
        return "--sheet NAME";
    case ImportRemark::Topic::Material:
        return "--material NAME";
    case ImportRemark::Topic::Column:
        return columnOption(remark, layout);
    case ImportRemark::Topic::Decimal:
        return "--decimal point | comma";
    case ImportRemark::Topic::Repeats:
        return "--repeats mean | first | last";
    case ImportRemark::Topic::Reference:
        return "--expansion-reference °C";
    case ImportRemark::Topic::Length:
        return "--specimen-length MM";
    case ImportRemark::Topic::Branch:
        return "--branch heating | cooling | all";
    case ImportRemark::Topic::File:
        break;
    }
    return {};
}

} // namespace

void chooseColumn(const std::string& option, const Workbook& book, TableChoices& choices) {
    const std::string place = "--column " + option;
    const std::size_t equals = option.find('=');
    std::size_t column = 0;
    while (column < mostGridColumns && columnLetters(column) != option.substr(0, equals))
        ++column;
    if (equals == std::string::npos || column == mostGridColumns)
        throw InputError({}, Text::tr("Write LETTER=PROPERTY:UNIT, such as B=young_modulus:MPa."), place);
    const std::size_t colon = option.find(':', equals);
    const std::string id = option.substr(equals + 1, colon - equals - 1);
    std::vector<Quantity> quantities = choices.quantities();
    quantities.push_back(Quantity::Ignored);
    std::vector<std::string> ids;
    ids.reserve(quantities.size());
    for (const Quantity quantity : quantities)
        ids.push_back(infoOf(quantity).id);
    const auto found = std::ranges::find(ids, id);
    if (found == ids.end())
        throw InputError({}, Text::tr("There is no property \"%1\". %2").with(id, suggestion(id, ids)), place);

    ColumnMeaning meaning{quantities[found - ids.begin()]};
    if (colon != std::string::npos) {
        meaning.unit = unitNamed(option.substr(colon + 1), meaning.quantity);
        if (!meaning.unit)
            throw InputError(
                {}, Text::tr("The unit is not known. Choose from: %1.").with(joined(unitSymbols(meaning.quantity))),
                place);
    } else if (const TableLayout layout = importTable(book, choices).layout; column < layout.columns.size()) {
        const TableColumn& read = layout.columns[column];
        meaning.unit =
            read.meaning.quantity == meaning.quantity ? read.meaning.unit : unitInHeader(read.header, meaning.quantity);
    }
    choices.columns[column] = meaning;
}

InputError refusalWithOptions(const Workbook& book, const TableImport& found) {
    std::vector<Problem> problems;
    for (const ImportRemark& remark : found.obstacles) {
        const std::string option = optionFor(remark, found.layout);
        problems.push_back(
            {{},
             remark.describe() + (option.empty() ? "" : ' ' + Text::tr("Use %1").with(option)),
             book.name +
                 (remark.row ? ':' + std::to_string((remark.source ? remark.source->first : *remark.row) + 1) : "")});
    }
    return InputError(problems);
}

std::vector<std::string> describeColumns(const TableLayout& layout) {
    std::vector<std::string> lines;
    for (const auto& [header, meaning, unknownWord, hasValues] : layout.columns)
        if (const QuantityInfo& info = infoOf(meaning.quantity); meaning.unit && hasValues)
            lines.push_back(Text::tr("\"%1\" is %2 in %3.").with(header, info.name, info.units[*meaning.unit].symbol));
    return lines;
}

} // namespace platecrack
