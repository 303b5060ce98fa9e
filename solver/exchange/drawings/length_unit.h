// The units of length that drawings come in.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace platecrack {

/// By default a drawing has none, and its numbers are taken as mm.
struct LengthUnit {
    std::string name = "unitless";
    double millimetres = 1;

    bool operator==(const LengthUnit&) const = default;
};

/// Those worth offering. The usual ones come first.
const std::vector<LengthUnit>& lengthUnits();

/// By the code of $INSUNITS. These are all the units that are known.
LengthUnit lengthUnitOfDxf(double code);

/// Takes other spellings too, such as "in" and "Millimetres".
std::optional<LengthUnit> lengthUnitNamed(std::string_view name);

} // namespace platecrack
