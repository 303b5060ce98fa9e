#include "solver/case/model/fillet.h"

#include "solver/support/errors.h"

namespace platecrack {
namespace {

Point heading(const Curve& curve) {
    return curve.isStraight() ? unit(curve.to - curve.from) : perpendicular(curve.normal(curve.from));
}

/// The nearest point of the whole line or circle.
Point footOn(const Curve& curve, Point point) {
    if (curve.isStraight())
        return curve.from + heading(curve) * dot(point - curve.from, heading(curve));
    return curve.centre + unit(point - curve.centre) * norm(curve.firstAxis);
}

/// Newton's method for the point that lies the radius to the right of one side and to the left of the other.
Point centreBetween(const Curve& left, const Curve& right, double radius, Point centre) {
    for (int pass = 0; pass < 30; ++pass) {
        const Point a = left.normal(centre);
        const Point b = right.normal(centre) * -1;
        const double missA = radius - dot(centre - footOn(left, centre), a);
        const double missB = radius - dot(centre - footOn(right, centre), b);
        centre += perpendicular(a * missB - b * missA) * (1 / cross(a, b));
    }
    return centre;
}

void startAt(Curve& curve, Point start) {
    const bool usedUp = norm(start - curve.to) <= 1e-9 * norm(curve.to - curve.from);
    const bool clockwise = curve.sweep < 0;
    curve.from = start;
    if (curve.isStraight() || usedUp)
        return;
    if (clockwise)
        curve.reverse();
    curve.bend(curve.centre, curve.firstAxis, norm(curve.firstAxis));
    if (clockwise)
        curve.reverse();
}

} // namespace

Curve roundCorner(Curve& first, Curve& second, double radius, double tolerance, const std::string& key) {
    if (cross(heading(first), heading(second)) > 0)
        return roundCorner(second, first, radius, tolerance, key);
    const Point corner = first.from;
    const auto refuse = [&](const std::string& where, const Text& message) {
        throw InputError({{where, message, {}, corner}});
    };
    const Point a = heading(first);
    const Point b = heading(second);
    const double tangent = std::abs(cross(a, b)) / (1 + dot(a, b)); // Of half the angle.
    const double cut = radius / tangent;
    if (!(cut > tolerance))
        refuse(key,
               Text::tr("There is no corner to round at %1. Delete the fillet, or enlarge it.").with(describe(corner)));
    Curve arc{{}, key, corner + a * cut, corner + b * cut};
    Point radial = perpendicular(a) * radius;
    if (first.isStraight() && second.isStraight()) {
        const double room = std::min(norm(first.to - corner), norm(second.to - corner));
        if (cut > room + tolerance)
            refuse(key + ".radius_mm", Text::tr("The fillet does not fit at %1. Use a radius below %2 mm.")
                                           .with(describe(corner), room * tangent));
    } else {
        const Point centre = centreBetween(first, second, radius, arc.from - radial);
        arc.from = first.project(centre);
        arc.to = second.project(centre);
        radial = arc.from - centre;
        if (!(norm(arc.from - footOn(first, centre)) + norm(arc.to - footOn(second, centre)) +
                  std::abs(norm(radial) - radius) + std::abs(norm(arc.to - centre) - radius) <=
              tolerance))
            refuse(key + ".radius_mm",
                   Text::tr("The fillet does not fit at %1. Use a smaller radius.").with(describe(corner)));
    }
    startAt(first, arc.from);
    startAt(second, arc.to);
    arc.bend(arc.from - radial, radial, radius);
    return arc;
}

} // namespace platecrack
