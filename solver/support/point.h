// A point or a vector in the plane of the plate.
#pragma once

#include "solver/support/text.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace platecrack {

constexpr double infinity = std::numeric_limits<double>::infinity();

constexpr double radiansPerDegree = std::numbers::pi / 180;

constexpr double square(double value) {
    return value * value;
}

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    Point& operator+=(Point other) { return *this = *this + other; }
};

inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

inline double norm(Point a) {
    return std::sqrt(dot(a, a));
}

inline Point unit(Point a) {
    return a * (1 / norm(a));
}

/// Turned counter-clockwise by a right angle.
inline Point perpendicular(Point a) {
    return {-a.y, a.x};
}

/// The unit vector at an angle in radians from the x axis.
inline Point towards(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

/// A unit vector along the line that halves the angle between the x axis and a vector.
inline Point halfway(Point vector) {
    const double length = norm(vector);
    if (length == 0)
        return {1, 0};
    return unit(vector.x >= 0 ? Point{length + vector.x, vector.y} : Point{vector.y, length - vector.x});
}

inline Point nearestOnSegment(Point point, Point from, Point to) {
    const Point along = to - from;
    const double lengthSquared = dot(along, along);
    return lengthSquared == 0 ? from : from + along * std::clamp(dot(point - from, along) / lengthSquared, 0.0, 1.0);
}

inline double distanceToSegment(Point point, Point from, Point to) {
    return norm(point - nearestOnSegment(point, from, to));
}

/// "(x, y) mm", for messages.
Text describe(Point point);

struct Box {
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    void include(Point point) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
    bool isEmpty() const { return low.x > high.x; }
    bool comesWithin(double reach, const Box& other) const {
        return low.x <= other.high.x + reach && other.low.x <= high.x + reach && low.y <= other.high.y + reach &&
               other.low.y <= high.y + reach;
    }
    Point centre() const { return (low + high) * 0.5; }
    double diagonal() const { return norm(high - low); }
};

} // namespace platecrack
