#include "solver/case/model/curve.h"

#include <numbers>

namespace platecrack {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

double withinTurn(double angle) {
    return angle - fullTurn * std::floor(angle / fullTurn);
}

} // namespace

double Curve::angleOf(Point point) const {
    const Point offset = point - centre;
    return std::atan2(dot(offset, secondAxis) / dot(secondAxis, secondAxis),
                      dot(offset, firstAxis) / dot(firstAxis, firstAxis));
}

Point Curve::atAngle(double angle) const {
    return centre + firstAxis * std::cos(angle) + secondAxis * std::sin(angle);
}

void Curve::bend(Point newCentre, Point newFirstAxis, double secondLength) {
    centre = newCentre;
    firstAxis = newFirstAxis;
    secondAxis = perpendicular(unit(firstAxis)) * secondLength;
    startAngle = angleOf(from);
    sweep = withinTurn(angleOf(to) - startAngle);
    if (sweep == 0)
        sweep = fullTurn;
}

void Curve::reverse() {
    std::swap(from, to);
    startAngle += sweep;
    sweep = -sweep;
}

Point Curve::at(double fraction) const {
    if (fraction == 0 || fraction == 1)
        return fraction == 0 ? from : to;
    return isStraight() ? from + (to - from) * fraction : atAngle(startAngle + sweep * fraction);
}

double Curve::fractionAt(Point point) const {
    if (isStraight())
        return dot(point - from, to - from) / dot(to - from, to - from);
    return withinTurn(std::copysign(1.0, sweep) * (angleOf(point) - startAngle)) / std::abs(sweep);
}

Point Curve::project(Point point) const {
    if (isStraight())
        return nearestOnSegment(point, from, to);
    const double angle = angleOf(point);
    if (withinTurn(std::copysign(1.0, sweep) * (angle - startAngle)) <= std::abs(sweep))
        return atAngle(angle);
    return norm(point - from) < norm(point - to) ? from : to;
}

Point Curve::normal(Point point) const {
    if (isStraight())
        return perpendicular(unit(from - to));
    const double angle = angleOf(point);
    return perpendicular(unit((firstAxis * std::sin(angle) - secondAxis * std::cos(angle)) * sweep));
}

std::vector<Point> Curve::polyline() const {
    constexpr double piecesPerTurn = 180;
    const int pieces = std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / fullTurn * piecesPerTurn)));
    std::vector<Point> points;
    for (int i = 0; i <= pieces; ++i)
        points.push_back(at(static_cast<double>(i) / pieces));
    return points;
}

double Curve::length() const {
    const std::vector<Point> points = polyline();
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        sum += norm(points[i] - points[i - 1]);
    return sum;
}

double Curve::sweptArea() const {
    if (isStraight())
        return cross(from, to) / 2;
    return (cross(centre, to - from) + cross(firstAxis, secondAxis) * sweep) / 2;
}

} // namespace platecrack
