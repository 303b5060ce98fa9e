#include "solver/engine/material/yield_surface.h"

namespace platecrack {

using std::numbers::pi;
using std::numbers::sqrt3;

Principal StressPoint::asGradient() const {
    return {-p / 3 - x / 2 + sqrt3 / 2 * y, -p / 3 - x / 2 - sqrt3 / 2 * y, -p / 3 + x};
}

YieldSurface::YieldSurface(const YieldShape& shape) : shape_(shape) {
    const double angle = shape.deviatoricShape * pi / 6;
    const double turn =
        std::clamp(angle, std::acos(shape.deviatoricRounding) / 3, std::acos(-shape.deviatoricRounding) / 3);
    largestSection_ = std::cos(angle - turn);
}

// F = −M pc √h(Φ) + q G(θ),  h = (Φ − Φ^m)(2(1 − α)Φ + α),  G = cos(βπ/6 − arccos(γ cos 3θ) / 3)
YieldValue YieldSurface::evaluate(const StressPoint& stress, double pc) const {
    YieldValue result;
    const double phiRate = 1 / (pc + shape_.cohesion);
    const double phi = (stress.p + shape_.cohesion) * phiRate;
    if (!(phi > 0 && phi < 1)) {
        result.value = infinity;
        return result;
    }
    const double m = shape_.meridianExponent;
    const double phiPower = power(phi);
    const double hump = phi * (1 - phiPower * phi);
    const double humpSlope = 1 - m * phiPower * phi;
    const double lineSlope = 2 * (1 - shape_.meridianDistortion);
    const double line = lineSlope * phi + shape_.meridianDistortion;
    const double root = std::sqrt(hump * line);
    const double hSlope = humpSlope * line + hump * lineSlope;
    const double hCurvature = 2 * humpSlope * lineSlope - m * (m - 1) * phiPower * line;
    const double factor = -shape_.pressureSensitivity * pc / (2 * root);
    result.slope.p = factor * hSlope * phiRate;
    result.pp = factor * (hCurvature - square(hSlope) / (2 * hump * line)) * square(phiRate);

    const double q = std::sqrt(square(stress.x) + square(stress.y));
    const bool onAxis = q < 1e-100;
    const double inverseQ = onAxis ? 0 : 1 / q;
    const double cosine = onAxis ? 1 : stress.x * inverseQ;
    const double sine = stress.y * inverseQ;
    const double gamma = shape_.deviatoricRounding;
    const double cosine3 = gamma * cosine * (4 * square(cosine) - 3);
    const double sine3 = gamma * sine * (3 - 4 * square(sine));
    const double inverseRest = 1 / std::sqrt(1 - square(cosine3));
    const double angle = shape_.deviatoricShape * pi / 6 - std::acos(cosine3) / 3;
    const double angleSlope = -sine3 * inverseRest;
    const double angleCurvature = -3 * cosine3 * (1 - square(gamma)) * square(inverseRest) * inverseRest;
    const double section = std::cos(angle);
    const double sectionSlope = -std::sin(angle) * angleSlope;
    const double bending = (section * (1 - square(angleSlope)) - std::sin(angle) * angleCurvature) * inverseQ;

    result.value = q * section - shape_.pressureSensitivity * pc * root;
    result.slope.x = section * cosine - sectionSlope * sine;
    result.slope.y = section * sine + sectionSlope * cosine;
    result.xx = bending * square(sine);
    result.xy = -bending * sine * cosine;
    result.yy = bending * square(cosine);
    return result;
}

double YieldSurface::strength(const Principal& direction, double pc) const {
    const auto holds = [&](double factor) {
        return contains(StressPoint::of({direction[0] * factor, direction[1] * factor, direction[2] * factor}), pc);
    };
    double inside = 0;
    double outside = pc;
    while (holds(outside) && std::isfinite(outside))
        outside *= 2;
    for (int i = 0; i < 100; ++i) {
        const double middle = (inside + outside) / 2;
        (holds(middle) ? inside : outside) = middle;
    }
    return inside;
}

} // namespace platecrack
