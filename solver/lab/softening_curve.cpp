#include "solver/lab/softening_curve.h"

#include "solver/engine/material/cohesive_law.h"

#include <numbers>

namespace platecrack {
namespace {

/// With α = 2d − d² and the law's compliance q, the damage equation of a bar has a first integral. For the damage D in
/// the middle of the crack it gives
///
///     σ / ft = √(α(D) / 2q(D))        w ft / Gf = 8/π σ/ft ∫₀ᴰ q / √(α − 2q σ²/ft²) dd
Point stateAt(const CohesiveLaw& law, double peak) {
    using std::numbers::pi;
    const auto alpha = [](double damage) { return damage * (2 - damage); };
    const auto q = [&](double damage) { return law.compliance(damage); };
    const double ratio = alpha(peak) / q(peak);
    // d = D sin²θ takes the root's zeros away from both ends.
    constexpr int parts = 400;
    double integral = 0;
    for (int i = 0; i < parts; ++i) {
        const double angle = (i + 0.5) * pi / 2 / parts;
        const double damage = peak * square(std::sin(angle));
        integral +=
            q(damage) / std::sqrt(alpha(damage) - ratio * q(damage)) * peak * std::sin(2 * angle) * pi / 2 / parts;
    }
    const double stress = std::sqrt(ratio / 2);
    return {8 / pi * stress * integral, stress};
}

} // namespace

std::vector<Point> softeningCurve(Softening softening) {
    const CohesiveLaw law(softening);
    constexpr int steps = 200;
    std::vector<Point> curve{{0, 1}};
    for (int step = 1; step < steps; ++step)
        curve.push_back(stateAt(law, double(step) / steps));
    curve.push_back({2 * std::sqrt(2 * law.polynomial(1)), 0}); // The limit for D = 1.
    return curve;
}

} // namespace platecrack
