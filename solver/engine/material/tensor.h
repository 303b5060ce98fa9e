// Symmetric tensors with no shear out of the plane, and stiffness in the plane.
#pragma once

#include "solver/support/point.h"

#include <array>

namespace platecrack {

using Principal = std::array<double, 3>;

/// xy is the tensor's component: half the engineering shear strain.
struct Tensor {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    double zz = 0;

    /// From two values in the plane, the first along half the angle that has this cosine and sine.
    static Tensor fromPrincipal(Point values, double cosine, double sine, double across = 0) {
        const double mean = (values.x + values.y) / 2;
        const double half = (values.x - values.y) / 2;
        return {mean + half * cosine, mean - half * cosine, half * sine, across};
    }

    bool operator==(const Tensor&) const = default;
    Tensor operator+(const Tensor& b) const { return {xx + b.xx, yy + b.yy, xy + b.xy, zz + b.zz}; }
    Tensor operator-(const Tensor& b) const { return {xx - b.xx, yy - b.yy, xy - b.xy, zz - b.zz}; }
    Tensor operator*(double factor) const { return {xx * factor, yy * factor, xy * factor, zz * factor}; }

    double trace() const { return xx + yy + zz; }
    /// The radius of Mohr's circle in the plane.
    double radius() const { return std::sqrt(square((xx - yy) / 2) + square(xy)); }
    /// The larger value in the plane, the smaller one, and zz.
    Principal principal() const { return {(xx + yy) / 2 + radius(), (xx + yy) / 2 - radius(), zz}; }
};

inline double contract(const Tensor& a, const Tensor& b) {
    return a.xx * b.xx + a.yy * b.yy + 2 * a.xy * b.xy + a.zz * b.zz;
}

/// The symmetric matrix from the strains (xx, yy, 2 xy) to the stresses (xx, yy, xy), in MPa.
struct Stiffness {
    double xx = 0;
    double yy = 0;
    double shear = 0;
    double xxYy = 0;
    double xxShear = 0;
    double yyShear = 0;

    /// Adds modulus × v vᵀ for the stress v = (x, y, s).
    void add(double modulus, double x, double y, double s) {
        xx += modulus * x * x;
        yy += modulus * y * y;
        shear += modulus * s * s;
        xxYy += modulus * x * y;
        xxShear += modulus * x * s;
        yyShear += modulus * y * s;
    }
};

} // namespace platecrack
