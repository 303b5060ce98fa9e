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

LengthUnit lengthUnitOfDxf(double code) {
    constexpr double surveyFoot = 1.2e6 / 3937;
    static const std::vector<LengthUnit> units{{},
                                               {"inch", 25.4},
                                               {"foot", 304.8},
                                               {"mile", 1609344},
                                               {"mm", 1},
                                               {"cm", 10},
                                               {"m", 1000},
                                               {"km", 1e6},
                                               {"microinch", 25.4e-6},
                                               {"mil", 0.0254},
                                               {"yard", 914.4},
                                               {"angstrom", 1e-7},
                                               {"nm", 1e-6},
                                               {"um", 1e-3},
                                               {"dm", 100},
                                               {"dam", 1e4},
                                               {"hm", 1e5},
                                               {"Gm", 1e12},
                                               {"au", 1.495978707e14},
                                               {"light-year", 9.4607304725808e18},
                                               {"parsec", 3.0856775814914e19},
                                               {"survey-foot", surveyFoot},
                                               {"survey-inch", surveyFoot / 12},
                                               {"survey-yard", 3 * surveyFoot},
                                               {"survey-mile", 5280 * surveyFoot}};
    return code >= 0 && code < static_cast<double>(units.size()) ? units[static_cast<std::size_t>(code)] : LengthUnit();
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
    for (int code = 1; lengthUnitOfDxf(code) != LengthUnit(); ++code)
        if (inLowerCase(lengthUnitOfDxf(code).name) == wanted)
            return lengthUnitOfDxf(code);
    return std::nullopt;
}

} // namespace platecrack
