// The bore, and the area that it sweeps.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

struct FittedCircle {
    Point centre;
    double radius = 0;
    double misfit = 0; ///< The greatest distance of the curves from the circle, over its radius.
};

/// The circle that lies nearest to some curves of an outline. Null if they are straight.
std::optional<FittedCircle> circleAlong(const Outline& outline, const std::vector<int>& curves);

/// Everything within the radius of the segment between two centres.
struct SweptArea {
    Point from;
    Point to;
    double radius = 0;

    /// Negative inside.
    double distance(Point point) const { return distanceToSegment(point, from, to) - radius; }
    /// Closed: the last point is the first.
    std::vector<Point> polyline() const;
};

/// Null if the case has no throttling path, or the path no round bore.
std::optional<SweptArea> throttlingArea(const Case& plate, const Outline& outline);

} // namespace platecrack
