#include "solver/exchange/drawings/plane_curves.h"

namespace platecrack {
namespace {

Point pointAtAngle(const Curve& curve, double angle) {
    return curve.centre + curve.firstAxis * std::cos(angle) + curve.secondAxis * std::sin(angle);
}

double fractionAtAngle(const Curve& curve, double angle) {
    const double turns = std::copysign(1.0, curve.sweep) * (angle - curve.startAngle) / wholeTurn;
    return (turns - std::floor(turns)) * wholeTurn / std::abs(curve.sweep);
}

} // namespace

Curve conicCurve(Point centre, Point u, Point v, double start, double sweep) {
    Curve curve{{}, {}, {}, {}, centre, u, v, start, sweep};
    curve.from = pointAtAngle(curve, start);
    curve.to = pointAtAngle(curve, start + sweep);
    // Seen edge-on, it is a line.
    if (std::abs(cross(u, v)) <= 1e-9 * (dot(u, u) + dot(v, v)))
        return straightCurve(curve.from, curve.to);
    const double hand = std::copysign(1.0, cross(u, v));
    v = v * hand;
    // The major axis lies at tan 2a = 2 u·v / (u² − v²).
    const Point skew{dot(u, u) - dot(v, v), 2 * dot(u, v)};
    const double major = norm(skew) < 1e-9 * dot(u, u) ? 0 : std::atan2(skew.y, skew.x) / 2;
    curve.firstAxis = u * std::cos(major) + v * std::sin(major);
    curve.secondAxis = v * std::cos(major) - u * std::sin(major);
    curve.startAngle = hand * start - major;
    curve.sweep = hand * sweep;
    return curve;
}

Curve sweptCurve(Point from, Point to, double sweep) {
    if (std::abs(sweep) < 1e-7)
        return straightCurve(from, to);
    const Point centre = (from + to) * 0.5 + perpendicular(to - from) * (0.5 / std::tan(sweep / 2));
    return {{}, {}, from, to, centre, from - centre, perpendicular(from - centre), 0, sweep};
}

Curve portionOf(const Curve& curve, double fromFraction, double toFraction) {
    Curve portion = curve;
    portion.from = curve.at(fromFraction);
    portion.to = curve.at(toFraction);
    portion.startAngle += curve.sweep * fromFraction;
    portion.sweep *= toFraction - fromFraction;
    return portion;
}

double fractionAt(const Curve& curve, Point point) {
    const auto share = [](Point offset, Point axis) { return dot(offset, axis) / dot(axis, axis); };
    if (curve.isStraight())
        return share(point - curve.from, curve.to - curve.from);
    const Point offset = point - curve.centre;
    return fractionAtAngle(curve, std::atan2(share(offset, curve.secondAxis), share(offset, curve.firstAxis)));
}

Curve withEnds(Curve curve, Point from, Point to) {
    const Point chord = curve.to - curve.from;
    if (!curve.isStraight() && from != to && dot(chord, chord) > 0) {
        const Point factor = Point{dot(chord, to - from), cross(chord, to - from)} * (1 / dot(chord, chord));
        curve.centre = from + complexProduct(curve.centre - curve.from, factor);
        curve.firstAxis = complexProduct(curve.firstAxis, factor);
        curve.secondAxis = complexProduct(curve.secondAxis, factor);
    }
    curve.from = from;
    curve.to = to;
    return curve;
}

Box boxOf(const Curve& curve) {
    Box box;
    box.include(curve.from);
    box.include(curve.to);
    if (curve.isStraight())
        return box;
    for (const double extreme :
         {std::atan2(curve.secondAxis.x, curve.firstAxis.x), std::atan2(curve.secondAxis.y, curve.firstAxis.y)})
        for (const double angle : {extreme, extreme + std::numbers::pi})
            if (fractionAtAngle(curve, angle) <= 1)
                box.include(pointAtAngle(curve, angle));
    return box;
}

} // namespace platecrack
