// The geometry of a crack's centre line.
#pragma once

#include "solver/support/point.h"

#include <span>

namespace platecrack {

/// In ℓ. Whatever is this near to a centre line lies in its band.
constexpr double halfBand = 1.25;

/// The place on a line that is nearest to a point.
struct Foot {
    Point place;
    double distance = infinity; ///< From the point.
    double way = 0;             ///< From the start of the line.
};

inline Foot footOn(std::span<const Point> line, Point point) {
    Foot foot;
    double way = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const Point from = line[i > 0 ? i - 1 : 0];
        const Point place = nearestOnSegment(point, from, line[i]);
        if (const double distance = norm(point - place); distance < foot.distance)
            foot = {place, distance, way + norm(place - from)};
        way += norm(line[i] - from);
    }
    return foot;
}

inline double lineLength(std::span<const Point> line) {
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        length += norm(line[i] - line[i - 1]);
    return length;
}

} // namespace platecrack
