// One edge of the plate: a straight line or an arc of an ellipse, circles included.
#pragma once

#include "solver/support/point.h"

#include <string>
#include <vector>

namespace platecrack {

struct Curve {
    std::string id;
    std::string key; ///< Where the case defines it.
    Point from;
    Point to;
    Point centre{};
    Point firstAxis{};  ///< An arc is centre + firstAxis cos a + secondAxis sin a.
    Point secondAxis{}; ///< The first axis turned counter-clockwise, with its own length.
    double startAngle = 0;
    double sweep = 0; ///< Radians; negative if clockwise, and zero for a line.

    bool isStraight() const { return sweep == 0; }
    bool isCircular() const { return !isStraight() && std::abs(norm(firstAxis) / norm(secondAxis) - 1) < 1e-6; }
    /// Makes this the counter-clockwise arc between its ends, or the whole turn if they coincide.
    void bend(Point newCentre, Point newFirstAxis, double secondLength);
    void reverse();

    /// The point at a fraction of the way.
    Point at(double fraction) const;
    /// The fraction of the way at a point of the curve.
    double fractionAt(Point point) const;
    /// The nearest point; on an ellipse, the one on the ray from the centre.
    Point project(Point point) const;
    /// The unit normal to the right of the way, at a point of the curve.
    Point normal(Point point) const;
    std::vector<Point> polyline() const;
    double length() const;
    /// Its share of the area of a loop, ½ ∫ (x dy − y dx).
    double sweptArea() const;

private:
    double angleOf(Point point) const;
    Point atAngle(double angle) const;
};

} // namespace platecrack
