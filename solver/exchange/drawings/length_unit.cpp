#include "solver/exchange/drawings/length_unit.h"

#include "solver/support/words.h"

#include <algorithm>
#include <map>

namespace platecrack {

const std::vector<LengthUnit>& lengthUnits() {
    static const std::vector<LengthUnit> units{{"mm", 1},       {"cm", 10},   {"m", 1000},     {"inch", 25.4},
                                               {"foot", 304.8}, {"um", 1e-3}, {"mil", 0.0254}, {"dm", 100},
                                               {"yard", 914.4}, {"km", 1e6}};
    return units;
}

std::optional<LengthUnit> lengthUnitNamed(std::string_view name) {
    static const std::map<std::string, std::string> spellings{
        {"millimetre", "mm"}, {"millimeter", "mm"}, {"centimetre", "cm"}, {"centimeter", "cm"}, {"metre", "m"},
        {"meter", "m"},       {"in", "inch"},       {"inche", "inch"},    {"ft", "foot"},       {"feet", "foot"},
        {"µm", "um"},         {"μm", "um"},         {"micrometre", "um"}, {"micron", "um"},     {"decimetre", "dm"},
        {"kilometre", "km"},  {"thou", "mil"},      {"yd", "yard"}};
    std::string wanted = inLowerCase(name);
    if (wanted.size() > 3 && wanted.ends_with('s'))
        wanted.pop_back();
    if (const auto other = spellings.find(wanted); other != spellings.end())
        wanted = other->second;
    const auto found = std::ranges::find(lengthUnits(), wanted, &LengthUnit::name);
    return found == lengthUnits().end() ? std::nullopt : std::optional(*found);
}

} // namespace platecrack
