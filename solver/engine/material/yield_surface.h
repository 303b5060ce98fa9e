// The Bigoni-Piccolroaz yield function with its first and second derivatives.
#pragma once

#include "solver/case/model/material.h"
#include "solver/engine/material/tensor.h"

#include <numbers>

namespace platecrack {

/// Principal stresses as pressure and a point of the deviatoric plane, whose distance from the axis is q:
/// p = −(σ1 + σ2 + σ3) / 3,  x = σ3 − (σ1 + σ2) / 2,  y = √3 (σ1 − σ2) / 2.
struct StressPoint {
    double p = 0;
    double x = 0;
    double y = 0;

    static StressPoint of(const Principal& stress);
    /// Reads the three members as derivatives by p, x and y, and gives the derivatives by σ1, σ2 and σ3.
    Principal asGradient() const;
};

struct YieldValue {
    double value = 0; ///< F; +∞ beyond the ends of the meridian, where the rest is not set.
    StressPoint slope;
    /// The second derivatives that are not zero.
    double pp = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
};

class YieldSurface {
public:
    explicit YieldSurface(const YieldShape& shape);

    YieldValue evaluate(const StressPoint& stress, double pc) const;
    /// F ≤ 0, mostly decided without trigonometry.
    bool contains(const StressPoint& stress, double pc) const;
    /// The factor by which a stress must be multiplied to reach the surface.
    double strength(const Principal& direction, double pc) const;
    double cohesion() const { return shape_.cohesion; }

private:
    /// Φ^(m − 2)
    double power(double phi) const {
        return shape_.meridianExponent == 2 ? 1 : std::pow(phi, shape_.meridianExponent - 2);
    }

    YieldShape shape_;
    double largestSection_; ///< The most that the factor of q can be.
};

// Every triangle calls these two in every iteration.
inline StressPoint StressPoint::of(const Principal& stress) {
    const auto [first, second, third] = stress;
    return {-(first + second + third) / 3, third - (first + second) / 2, std::numbers::sqrt3 / 2 * (first - second)};
}

inline bool YieldSurface::contains(const StressPoint& stress, double pc) const {
    const double phi = (stress.p + shape_.cohesion) / (pc + shape_.cohesion);
    const double qSquared = square(stress.x) + square(stress.y);
    if (!(phi > 0 && phi < 1))
        return (phi == 0 || phi == 1) && qSquared == 0;
    const double alpha = shape_.meridianDistortion;
    const double h = phi * (1 - power(phi) * phi) * (2 * (1 - alpha) * phi + alpha);
    return qSquared * square(largestSection_) <= square(shape_.pressureSensitivity * pc) * h ||
           evaluate(stress, pc).value <= 0;
}

} // namespace platecrack
