// Makes and measures the curves that shapes become.
#pragma once

#include "solver/case/model/curve.h"
#include "solver/exchange/drawings/drawing.h"

namespace platecrack {

inline double angleBetween(Point from, Point to) {
    return std::atan2(cross(from, to), dot(from, to));
}

/// The product of complex numbers: turns and scales the first.
inline Point complexProduct(Point a, Point b) {
    return a * b.x + perpendicular(a) * b.y;
}

inline Curve straightCurve(Point from, Point to) {
    return {{}, {}, from, to};
}

/// centre + u cos a + v sin a, where u and v need not be at right angles.
Curve conicCurve(Point centre, Point u, Point v, double start, double sweep);

/// A circular arc; counter-clockwise if the sweep is positive.
Curve sweptCurve(Point from, Point to, double sweep);

Curve portionOf(const Curve& curve, double fromFraction, double toFraction);

/// The fraction of the way at which a point of the curve lies; outside 0 to 1 if it is beyond the ends.
double fractionAt(const Curve& curve, Point point);

/// The similar curve between other ends.
Curve withEnds(Curve curve, Point from, Point to);

/// Exact, unlike the box of the polyline.
Box boxOf(const Curve& curve);

} // namespace platecrack
