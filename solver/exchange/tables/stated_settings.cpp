#include "solver/exchange/tables/stated_settings.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/support/text.h"

#include <algorithm>

namespace platecrack {
namespace {

std::optional<std::size_t> unitBeside(const StatedNumber& number, Quantity quantity) {
    constexpr std::string_view marks = " ([{/,;:=)]";
    const auto named = [&](const std::string& text) {
        return withoutPunctuation(text).empty() ? std::nullopt : unitNamed(text, quantity);
    };
    // The longest goes first, since N may be the start of N/mm².
    for (std::size_t end = std::min<std::size_t>(number.after.size(), 20); end > 0; --end)
        if (end == number.after.size() ||
            (marks.find(number.after[end]) != std::string::npos && number.after[end] != '/'))
            if (const std::optional<std::size_t> unit = named(number.after.substr(0, end)))
                return unit;
    // In "(g/cm³) at 20 °C: 3.2", the unit stands in the first brackets.
    for (const std::size_t end : {number.before.size(), number.before.find_first_of(")]")})
        for (std::size_t start = 0; start < std::min(end, number.before.size()); ++start)
            if (marks.find(number.before[start]) != std::string::npos &&
                (quantity == Quantity::Temperature || !withoutPunctuation(number.after).starts_with("°")))
                if (const std::optional<std::size_t> unit = named(number.before.substr(start, end - start)))
                    return unit;
    return std::nullopt;
}

/// 3.200 is 3.2 if that is a usual value, and else 3200.
std::optional<double> usualValueOf(const std::string& digits, Quantity quantity, const QuantityUnit& unit) {
    const std::optional<CellNumber> number = numberInCell(digits);
    if (!number)
        return std::nullopt;
    const double grouped = number->doubtfulSign != 0 ? std::round(1000 * number->value) : number->value;
    for (const double value : {quantity == Quantity::Temperature ? grouped : number->value, grouped})
        if (value != 0 && judgeValue(quantity, value, unit).kind == ValueVerdict::Kind::Usual)
            return unit.toStored(value);
    return std::nullopt;
}

/// The first line that holds one of the words, without regard to spaces.
std::string lineWith(const std::vector<std::string>& lines, const Spellings& stems, const Spellings& words = {}) {
    for (const std::string& line : lines)
        if (const Spellings own = wordsIn(line);
            holdsAny(withoutPunctuation(line), stems) || std::ranges::find_first_of(own, words) != own.end())
            return line;
    return {};
}

/// Empty for a free specimen. A dilatometer's own rod presses with about 0.01 MPa, or less than 1 N.
std::string lineOfLoad(const std::vector<std::string>& lines) {
    const Spellings keys{"load", "stress", "force", "last", "spannung", "kraft", "carico", "荷重", "载荷", "应力"};
    for (const std::string& line : lines)
        for (const auto& [quantity, least] : {std::pair(Quantity::Stress, 0.04), {Quantity::Force, 5.0}})
            if (const std::set<double> loads = statedValues({line}, keys, quantity);
                !loads.empty() && *loads.rbegin() >= least)
                return line;
    return lineWith(lines,
                    {"underload", "druckerweich", "druckfliess", "unterlast", "sottocarico", "荷重软化", "荷软",
                     "iso1893", "iso3187", "en9938", "en9939", "astmc832"},
                    {"rul", "cic"});
}

} // namespace

std::vector<std::string> linesAround(const Grid& grid, const TableLayout& layout) {
    constexpr std::size_t mostLines = 1000;
    std::vector<std::string> lines;
    for (std::size_t row = 0; row < grid.rows.size() && lines.size() < mostLines; ++row) {
        if (row >= layout.headerRow && row < layout.endRow)
            continue;
        std::string line; // A decimal comma may have been taken for a separator.
        for (const GridCell& cell : grid.rows[row])
            line += (line.empty() ? "" : grid.separator == ',' ? "," : " ") + cell.shown();
        lines.push_back(folded(line));
    }
    return lines;
}

std::vector<StatedNumber> numbersAfter(const std::vector<std::string>& lines, const Spellings& keys) {
    std::vector<StatedNumber> found;
    for (const std::string& line : lines) {
        std::size_t start = std::string::npos;
        for (const std::string_view key : keys)
            if (const std::size_t at = line.find(key); at != std::string::npos)
                start = std::min(start, at + key.size());
        for (std::size_t at = start; (at = line.find_first_of("0123456789", at)) != std::string::npos;) {
            std::size_t end = line.find_first_not_of("0123456789", at);
            if (at == start || line[at - 1] < 'a' || line[at - 1] > 'z') { // Not the 3 of cm3.
                end = line.find_last_of("0123456789", line.find_first_not_of("0123456789.,", at) - 1) + 1;
                found.push_back({line.substr(start, at - start), line.substr(at, end - at), line.substr(end)});
            }
            at = end;
        }
    }
    return found;
}

std::set<double> statedValues(const std::vector<std::string>& lines, const Spellings& keys, Quantity quantity) {
    std::set<double> values;
    for (const std::string& line : lines) {
        for (const StatedNumber& number : numbersAfter({line}, keys)) {
            std::optional<std::size_t> unit = unitBeside(number, quantity);
            // No solid's density is usual both in kg/m³ and in g/cm³.
            if (quantity == Quantity::Density && withoutPunctuation(number.before + number.after).empty())
                unit = usualValueOf(number.digits, quantity, infoOf(quantity).units[0]) ? 0 : 1;
            if (const auto value =
                    unit ? usualValueOf(number.digits, quantity, infoOf(quantity).units[*unit]) : std::nullopt) {
                values.insert(*value);
                break;
            }
        }
    }
    return values;
}

void questionByStatedSettings(const Grid& grid, const TableChoices& choices, TableImport& result) {
    std::vector<TableColumn>& columns = result.layout.columns;
    const std::vector<std::string> lines = linesAround(grid, result.layout);
    std::string load = lineOfLoad(lines);
    for (const TableColumn& column : columns)
        if (load.empty() && column.hasValues && column.meaning.quantity == Quantity::Ignored &&
            readHeader(column.header, {Quantity::Force, Quantity::Stress}).named &&
            unitInHeader(column.header, Quantity::Stress))
            load = column.header;
    const std::string tangent =
        lineWith(lines, {"instantan", "istantane", "tangent", "瞬时", "physicalcte", "physicalalpha", "physicalcoeff",
                         "differentialcoeff", "differentiell", "differenziell"});
    for (std::size_t c = 0; c < columns.size(); ++c) {
        TableColumn& column = columns[c];
        const bool isSecant = column.meaning.quantity == Quantity::Expansion &&
                              !holdsAny(folded(column.header), {"mean", "secant", "tech", "mittl", "medio", "平均"});
        if (!isExpansion(column.meaning.quantity) || !column.hasValues || choices.columns.contains(c) ||
            (load.empty() && (tangent.empty() || !isSecant)))
            continue;
        column.unknownWord = load.empty() ? tangent : load;
        result.obstacles.push_back(
            {ImportRemark::Topic::Column,
             (load.empty()
                  ? Text::tr("The file says \"%2\", so \"%1\" may be the tangent coefficient. Say what it holds.")
                  : Text::tr("The file says \"%2\", so \"%1\" seems to be measured under load, which is not "
                             "free expansion. Leave it out, or say what it holds."))
                 .with(column.header, column.unknownWord),
             c});
    }
}

void takeStatedConstants(const Grid& grid, TableImport& result) {
    const std::vector<std::string> lines = linesAround(grid, result.layout);
    const auto stated = [&](Quantity quantity, const Spellings& keys) -> std::optional<double> {
        const std::set<double> values = statedValues(lines, keys, quantity);
        const QuantityInfo& info = infoOf(quantity);
        if (values.size() > 1)
            result.obstacles.push_back(
                {ImportRemark::Topic::File,
                 Text::tr("The lines round the table give several values for %1. Add a column with the specimen's.")
                     .with(info.name)});
        if (values.size() != 1)
            return std::nullopt;
        result.notes.push_back(
            {ImportRemark::Topic::File, Text::tr("%1 is taken from the lines round the table: %2 %3.")
                                            .with(info.name, *values.begin(), info.units[0].symbol)});
        return *values.begin();
    };
    if (!result.density)
        result.density =
            stated(Quantity::Density, {"density", "dichte", "densita", "massa volumica", "密度", "rho", "ρ"});
    if (result.tables.contains(Quantity::SpecificHeat))
        return;
    if (const auto heat =
            stated(Quantity::SpecificHeat, {"cp", "specific heat", "kapazitat", "calore specifico", "比热"}))
        result.tables[Quantity::SpecificHeat] = Table({{roomTemperature, *heat}});
}

} // namespace platecrack
