// Points and planes in space, since a drawing need not lie in the x-y plane.
#pragma once

#include "solver/support/point.h"

#include <vector>

namespace platecrack {

struct Vector3 {
    double x = 0;
    double y = 0;
    double z = 0;

    Vector3 operator+(Vector3 other) const { return {x + other.x, y + other.y, z + other.z}; }
    Vector3 operator-(Vector3 other) const { return {x - other.x, y - other.y, z - other.z}; }
    Vector3 operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    double dot(Vector3 other) const { return x * other.x + y * other.y + z * other.z; }
    Vector3 cross(Vector3 other) const {
        return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
    }
    double length() const { return std::sqrt(dot(*this)); }
    Vector3 direction() const { return *this * (1 / length()); }
    Point flat() const { return {x, y}; }
};

/// An affine map: the images of the origin and of the three unit vectors.
struct SpatialMap {
    Vector3 origin{};
    Vector3 x{1, 0, 0};
    Vector3 y{0, 1, 0};
    Vector3 z{0, 0, 1};

    Vector3 turn(Vector3 v) const { return x * v.x + y * v.y + z * v.z; }
    Vector3 place(Vector3 v) const { return origin + turn(v); }
    SpatialMap after(const SpatialMap& inner) const {
        return {place(inner.origin), turn(inner.x), turn(inner.y), turn(inner.z)};
    }
};

/// The plane through three points of a set that lie far apart.
struct SpatialPlane {
    explicit SpatialPlane(const std::vector<Vector3>& points);

    double heightOf(Vector3 point) const { return (point - origin).dot(normal); }
    bool holds(const std::vector<Vector3>& points) const;

    Vector3 origin;
    Vector3 normal{0, 0, 1};
    double size = 0;
    double spannedArea = 0; ///< Of the parallelogram on those three points.
};

} // namespace platecrack
