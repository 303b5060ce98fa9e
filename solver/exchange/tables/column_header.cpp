#include "solver/exchange/tables/column_header.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/support/words.h"

#include <algorithm>

namespace platecrack {
namespace {

using Spellings = std::vector<std::string_view>;

std::string respelt(std::string text, const std::vector<std::pair<std::string_view, std::string_view>>& changes) {
    for (const auto& [from, to] : changes)
        for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
            text.replace(at, from.size(), to);
    return text;
}

std::string folded(const std::string& header) {
    const std::string text = inLowerCase(plainCellText(header.substr(0, 200)));
    return respelt(text, {{"⁻", "-"},  {"¹", "1"}, {"²", "2"}, {"³", "3"}, {"⁵", "5"}, {"⁶", "6"},
                          {"⁷", "7"},  {"µ", "u"}, {"μ", "u"}, {"º", "°"}, {"˚", "°"}, {"℃", "°c"},
                          {"℉", "°f"}, {"Δ", "d"}, {"∆", "d"}, {"₀", "0"}, {"ä", "a"}, {"Ä", "a"},
                          {"é", "e"},  {"×", "*"}, {"·", "*"}, {"⋅", "*"}, {"^", ""},  {"‰", "mm/m"}});
}

std::string withoutPunctuation(std::string text) {
    std::erase_if(text, [](char c) { return std::string_view(" ()[]{}/*._,:;'-#").find(c) != std::string::npos; });
    return text;
}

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
    {"kgdm3", "g/cm³"},   {"tm3", "g/cm³"},     {"sec", "s"}};

struct QuantityNames {
    Spellings symbols; ///< The whole name.
    Spellings words;   ///< A part of the name.
};

const std::map<Quantity, QuantityNames> quantityNames{
    {Quantity::Temperature, {{"t", "θ", "ϑ", "theta"}, {"temp", "емпература", "温度"}}},
    {Quantity::YoungModulus,
     {{"e", "mod", "modulus", "moe", "edyn", "estat"}, {"young", "emod", "elasti", "弹性模量"}}},
    {Quantity::Expansion, {{"α", "alpha", "alfa", "wak", "αm"}, {"cte", "expansion", "dehnung", "dilata", "膨胀"}}},
    {Quantity::Conductivity, {{"k", "λ", "lambda", "κ", "tc", "wlf"}, {"cond", "leitf", "еплопроводность", "导热"}}},
    {Quantity::SpecificHeat, {{"cp"}, {"specificheat", "specheat", "heatcap", "kapazit", "spezifischewarme", "比热"}}},
    {Quantity::CrushingPressure, {{"pc", "pct"}, {"crushingpressure", "compactionpressure", "pressurepc"}}},
    {Quantity::FractureEnergy,
     {{"gc", "gf", "gic"}, {"fractureenergy", "energyrelease", "bruchenergie", "energiadifrattura", "断裂能"}}},
    {Quantity::TensileStrength,
     {{"ft", "fct", "σt", "sigmat", "uts"},
      {"tensilestrength", "strengthtension", "zugfest", "resistenzaatrazione", "resistenzaallatrazione", "resatrazione",
       "抗拉强度", "拉伸强度"}}},
    {Quantity::Elongation,
     {{"ε"}, {"dll", "deltal", "elongation", "strain", "expansion", "dehnung", "dilata", "膨胀"}}},
    {Quantity::Density, {{"ρ", "rho"}, {"density", "dichte", "密度"}}},
    {Quantity::Strain, {{"ε", "e", "eps", "epsilon"}, {"strain", "dehnung", "stauchung"}}},
    {Quantity::Stress, {{"σ", "s", "sigma"}, {"stress", "spannung"}}},
    {Quantity::Time, {{"t"}, {"time", "zeit"}}},
    {Quantity::MaterialName,
     {{"material", "name", "grade", "product", "refractory", "werkstoff", "materialname"}, {}}}};

bool holdsAny(const std::string& text, const Spellings& words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return text.find(word) != std::string::npos; });
}

/// A spread, or a quantity that only sounds like one of ours. A tangent coefficient is not the secant one.
bool namesSomethingElse(const std::string& name) {
    return holdsAny(name, {"std", "deviation", "error", "uncertain", "±", "rupture", "shear", "electri", "instantan",
                           "tangent", "differential", "diffusiv", "leitzahl", "temperaturleit", "volum", "condition"});
}

bool namesQuantity(const std::string& name, Quantity quantity) {
    const QuantityNames& names = quantityNames.at(quantity);
    // "Conductivity at temperature" is no temperature, and "reference temperature" is not that of the row.
    if (quantity == Quantity::Temperature && holdsAny(name, {"attemp", "vstemp", "roomtemp", "ref", "modul"}))
        return false;
    // A bent bar bears more than a pulled one.
    if (quantity == Quantity::TensileStrength && holdsAny(name, {"flexur", "bend", "biege", "flessione", "抗折", "弯"}))
        return false;
    return std::ranges::count(names.symbols, name) > 0 || holdsAny(name, names.words);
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

HeaderReading readHeader(const std::string& header, const std::vector<Quantity>& candidates) {
    const std::string text = respelt(folded(header), {{" in ", " "}, {"(t)", " "}});
    HeaderReading reading;
    if (namesSomethingElse(withoutPunctuation(text)))
        return reading;
    // The unit starts at one of the marks. The first that works takes in a power of ten before the brackets.
    for (std::size_t cut = 0; cut <= text.size(); ++cut) {
        const bool atMark = cut == 0 || cut == text.size() || text.compare(cut, 2, "°") == 0 ||
                            std::string_view(" ([{/_,:*%").find(text[cut]) != std::string::npos;
        if (!atMark)
            continue;
        const std::string name = withoutPunctuation(text.substr(0, cut));
        const bool hasFactor = holdsAny(text.substr(0, cut), {"10", "1e", "e-0", "e-6"});
        for (const Quantity quantity : candidates) {
            const bool named = namesQuantity(name, quantity);
            const bool bareDegrees = name.empty() && quantity == Quantity::Temperature && holdsAny(text, {"°", "[k]"});
            const auto unit = !hasFactor && (named || bareDegrees || isKnownByUnit(quantity))
                                  ? unitNamed(text.substr(cut), quantity)
                                  : std::nullopt;
            if (unit)
                return {{quantity, unit}, named};
            // A symbol counts without its unit only where no other word follows: "E [?]", but not "T max".
            const std::size_t next = text.find_first_not_of(' ', cut);
            if (named && !reading.named && (next == std::string::npos || text[next] < 'a' || text[next] > 'z') &&
                (next == std::string::npos || text[next] != '_'))
                reading = {{quantity}, true};
        }
    }
    return reading;
}

std::optional<double> referenceTemperatureIn(const std::string& header) {
    const std::string text = folded(header);
    for (const std::string_view lead : {"from", "ref", "relative to", "bezug"}) {
        const std::size_t digit = text.find_first_of("0123456789", text.find(lead));
        if (digit == std::string::npos)
            continue;
        const std::optional<CellNumber> number = numberInCell(text.substr(digit - (text[digit - 1] == '-' ? 1 : 0)));
        if (!number)
            continue;
        const std::string after = number->trailing.substr(0, number->trailing.find_first_of(" ()[],"));
        if (const std::optional<std::size_t> unit = unitNamed(after, Quantity::Temperature))
            return infoOf(Quantity::Temperature).units[*unit].toStored(number->value);
    }
    return std::nullopt;
}

} // namespace platecrack
