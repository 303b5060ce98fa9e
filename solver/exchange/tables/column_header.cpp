#include "solver/exchange/tables/column_header.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/header_words.h"

#include <algorithm>

namespace platecrack {
namespace {

/// Keeps the letters of a unit and their order. No two units of one quantity differ in less.
std::string unitLetters(const std::string& foldedText) {
    std::string text = respelt(foldedText, {{"x10", "10"},
                                            {"x 10", "10"},
                                            {"1e-0", "e-"},
                                            {"1e-", "e-"},
                                            {"10-", "e-"},
                                            {"ppm", "e-6"},
                                            {"-1", ""},
                                            {"1/", ""},
                                            {"per_", ""},
                                            {"per ", ""},
                                            {"degrees", ""},
                                            {"deg", ""},
                                            {"°", ""},
                                            {"hr", "h"}});
    return withoutPunctuation(std::move(text));
}

/// Other names of units, as letters.
const std::multimap<std::string_view, std::string_view> unitAliases{
    {"c", "°C"},          {"celsius", "°C"},    {"oc", "°C"},
    {"kelvin", "K"},      {"fahrenheit", "°F"}, {"nmm2", "MPa"},
    {"mnm2", "MPa"},      {"knmm2", "GPa"},     {"nm2", "Pa"},
    {"ummk", "10⁻⁶/K"},   {"uεk", "10⁻⁶/K"},    {"uk", "10⁻⁶/K"},
    {"e6mmk", "10⁻⁶/K"},  {"106k", "10⁻⁶/K"},   {"uininf", "10⁻⁶/°F"},
    {"mmk", "1/K"},       {"wkm", "W/(m K)"},   {"mwmmk", "W/(m K)"},
    {"jkkg", "J/(kg K)"}, {"jgk", "kJ/(kg K)"}, {"calgk", "kcal/(kg K)"},
    {"nm", "J/m²"},       {"mjmm2", "kJ/m²"},   {"mm", "mm/mm"},
    {"1", "mm/mm"},       {"percent", "%"},     {"e6", "µm/m"},
    {"uε", "µm/m"},       {"e3", "mm/m"},       {"gcc", "g/cm³"},
    {"kgdm3", "g/cm³"},   {"tm3", "g/cm³"},     {"sec", "s"},
    {"micron", "µm"},     {"microns", "µm"},    {"kgcm2", "kgf/cm²"},
    {"in", "inch"}};

/// A name may hold a temperature, as in "from 100 °C", but any other power of ten is a factor of the unit.
bool holdsFactor(std::string name) {
    for (std::size_t degree = 0; (degree = name.find("°")) != std::string::npos;) {
        const std::size_t before =
            degree == 0 ? std::string::npos : name.find_last_not_of("0123456789-., ", degree - 1);
        name.erase(before + 1, degree + std::string_view("°").size() - (before + 1));
    }
    return holdsAny(name, {"10", "1e", "e-0", "e-6"});
}

/// No other property of a material has these units.
bool isKnownByUnit(Quantity quantity) {
    return quantity == Quantity::Conductivity || quantity == Quantity::SpecificHeat;
}

} // namespace

std::optional<std::size_t> unitNamed(const std::string& text, Quantity quantity) {
    std::string letters = unitLetters(folded(text));
    if (quantity != Quantity::Temperature && letters.ends_with('c') && letters != "gcc" && letters != "sec")
        letters.back() = 'k'; // A step of 1 °C is 1 K.
    // A length and the ratio m/m have the same letters.
    const bool isLength =
        quantity == Quantity::LengthChange || quantity == Quantity::Travel || isSpecimenSize(quantity);
    if (letters == "mm" && holdsAny(folded(text), {"m/m", "m m-1"}) == isLength)
        return std::nullopt;
    const std::vector<QuantityUnit>& units = infoOf(quantity).units;
    const auto [first, last] = unitAliases.equal_range(letters);
    for (std::size_t i = 0; i < units.size(); ++i)
        if (letters == unitLetters(folded(units[i].symbol)) ||
            std::any_of(first, last, [&](const auto& alias) { return alias.second == units[i].symbol; }))
            return i;
    return std::nullopt;
}

std::optional<std::size_t> unitInHeader(const std::string& header, Quantity quantity) {
    return unitNamed(header.substr(std::min(header.size(), header.find_first_of("([/"))), quantity);
}

HeaderReading readHeader(const std::string& header, std::vector<Quantity> candidates) {
    const std::string text = respelt(folded(header), {{" in ", " "}, {"(t)", " "}});
    HeaderReading reading;
    constexpr int mostSpaces = 24; // More make a sentence.
    if (std::ranges::count(text, ' ') > mostSpaces)
        return reading;
    std::erase_if(candidates, [&](Quantity quantity) { return namesSomethingElse(text, quantity); });
    // The unit starts at one of the marks. The first that works takes in a power of ten before the brackets.
    for (std::size_t cut = 0; cut <= text.size(); ++cut) {
        const bool atMark = cut == 0 || cut == text.size() || text.compare(cut, 2, "°") == 0 ||
                            std::string_view(" ([{/_,:*%").find(text[cut]) != std::string::npos;
        if (!atMark)
            continue;
        const std::string name = text.substr(0, cut);
        const bool hasFactor = holdsFactor(name);
        for (const Quantity quantity : candidates) {
            const auto [named, unknownWord] = readName(name, quantity);
            const bool bareDegrees =
                withoutPunctuation(name).empty() && quantity == Quantity::Temperature && holdsAny(text, {"°", "[k]"});
            const auto unit = !hasFactor && (named || bareDegrees || isKnownByUnit(quantity))
                                  ? unitNamed(text.substr(cut), quantity)
                                  : std::nullopt;
            if (unit)
                return {{quantity, unit}, named, named ? unknownWord : ""};
            // A symbol counts without its unit only where no other word follows: "E [?]", but not "T max".
            const std::size_t next = text.find_first_not_of(' ', cut);
            if (named && !reading.named && (next == std::string::npos || text[next] < 'a' || text[next] > 'z') &&
                (next == std::string::npos || text[next] != '_'))
                reading = {{quantity}, true, unknownWord};
        }
    }
    return reading;
}

std::optional<double> referenceTemperatureIn(const std::string& header) {
    const std::string text = respelt(folded(header), {{"...", "-"},
                                                      {"~", "-"},
                                                      {" to ", "-"},
                                                      {" bis ", "-"},
                                                      {" a t", "-t"},
                                                      {" -", "-"},
                                                      {"- ", "-"},
                                                      {"from-", "from -"}});
    if (holdsAny(text, {"rt-t", "from rt", "from room"}))
        return roomTemperature;
    for (std::size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string::npos;) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789.,", at), text.size());
        const bool isNegative = text.substr(0, at).ends_with(" -");
        // Not the 0 of L0, nor a power of ten.
        const bool standsAlone =
            at == 0 || isNegative || std::string_view(" ([=:_,").find(text[at - 1]) != std::string::npos;
        const std::optional<CellNumber> number = numberInCell(text.substr(at, end - at));
        const std::string rest = plainCellText(text.substr(end));
        at = end;
        if (!standsAlone || !number)
            continue;
        const double value = isNegative ? -number->value : number->value;
        const std::string word = rest.substr(0, rest.find_first_of(" ()[],-/"));
        if (const std::optional<std::size_t> unit = unitNamed(word, Quantity::Temperature);
            unit && !rest.starts_with(word + "-1"))
            return infoOf(Quantity::Temperature).units[*unit].toStored(value);
        if (rest.starts_with("-t"))
            return value;
    }
    return std::nullopt;
}

} // namespace platecrack
