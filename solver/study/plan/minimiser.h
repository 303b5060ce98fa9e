// Looks for the least of a costly function, of which only values can be had.
#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace platecrack {

/// Each coordinate runs from 0 to 1.
using UnitPoint = std::vector<double>;

struct Minimisation {
    UnitPoint start;
    /// Cheap. It is negative where a point is not allowed, and greater the farther a point is from that.
    std::function<double(const UnitPoint&)> room;
    /// Asked only of allowed points. Nothing ends the search, and NaN stands for a value that could not be had.
    std::function<std::optional<double>(const UnitPoint&)> value;
};

/// The one with the most room among some that are spread over the box; nothing if none of them is allowed.
std::optional<UnitPoint> roomiestPoint(const Minimisation& problem);

/// NLopt's BOBYQA, from the start and then from other points, until it is ended or they are used up. A point that is
/// not allowed is drawn toward the roomiest until it is. The same values lead to the same points. The caller keeps
/// the best.
void minimise(const Minimisation& problem);

} // namespace platecrack
