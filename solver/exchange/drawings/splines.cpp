#include "solver/exchange/drawings/splines.h"

#include <array>

namespace platecrack {

bool Nurbs::isValid() const {
    return degree >= 1 && degree <= highestDegree && std::ssize(controls) > degree &&
           knots.size() == controls.size() + degree + 1 && std::ranges::is_sorted(knots) &&
           knots[degree] < knots[controls.size()] && std::isfinite(knots.back() - knots.front()) &&
           (weights.empty() || weights.size() == controls.size()) &&
           std::ranges::all_of(weights, [](double weight) { return weight > 0; });
}

/// De Boor's algorithm, on the weighted points and on the weights.
Vector3 Nurbs::at(double parameter) const {
    const auto end = knots.begin() + std::ssize(controls);
    const auto above = parameter < *end ? std::upper_bound(knots.begin() + degree + 1, end, parameter)
                                        : std::lower_bound(knots.begin() + degree + 1, end, *end);
    const auto first = above - knots.begin() - 1 - degree;
    std::array<Vector3, highestDegree + 1> points;
    std::array<double, highestDegree + 1> shares{};
    for (int i = 0; i <= degree; ++i) {
        shares[i] = weights.empty() ? 1 : weights[first + i];
        points[i] = controls[first + i] * shares[i];
    }
    for (int level = 1; level <= degree; ++level) {
        for (int i = degree; i >= level; --i) {
            const double low = knots[first + i];
            const double t = (parameter - low) / (knots[first + i + degree + 1 - level] - low);
            points[i] = points[i - 1] * (1 - t) + points[i] * t;
            shares[i] = shares[i - 1] * (1 - t) + shares[i] * t;
        }
    }
    return points[degree] * (1 / shares[degree]);
}

Shape Nurbs::sampled() const {
    return sampledSpline([this](double parameter) { return at(parameter); },
                         {knots.begin() + degree, knots.end() - degree});
}

Shape splineThrough(const std::vector<Vector3>& points, Vector3 firstTangent, Vector3 lastTangent, bool isPeriodic) {
    const std::size_t last = points.size() - 1;
    const auto chord = [&](std::size_t i) { return points[i + 1] - points[i]; };
    std::vector<Vector3> slopes(points.size());
    const auto endSlope = [&](Vector3 given, Vector3 along, Vector3 neighbour) {
        return given.length() > 0 ? given.direction() : along.direction() * 1.5 - neighbour * 0.5;
    };
    // Equal curvature on both sides of a point: b m₋ + 2 (a + b) m + a m₊ = 3 (b d₋ + a d₊), for chords of lengths
    // a and b and directions d. Each sweep at least halves the error.
    const auto innerSlope = [&](std::size_t before, std::size_t after) {
        const double share = chord(after).length() / (chord(before).length() + chord(after).length());
        return (chord(before).direction() * 3 - slopes[before]) * (share / 2) +
               (chord(after).direction() * 3 - slopes[after + 1]) * ((1 - share) / 2);
    };
    for (int sweep = 0; sweep < 40; ++sweep) {
        slopes[0] = isPeriodic ? innerSlope(last - 1, 0) : endSlope(firstTangent, chord(0), slopes[1]);
        for (std::size_t i = 1; i < last; ++i)
            slopes[i] = innerSlope(i - 1, i);
        slopes[last] = isPeriodic ? slopes[0] : endSlope(lastTangent, chord(last - 1), slopes[last - 1]);
    }
    Nurbs bezier{3, {points[0]}, {0, 0, 0, 0}, {}};
    for (std::size_t i = 0; i < last; ++i) {
        const double third = chord(i).length() / 3;
        bezier.controls.insert(bezier.controls.end(),
                               {points[i] + slopes[i] * third, points[i + 1] - slopes[i + 1] * third, points[i + 1]});
        bezier.knots.insert(bezier.knots.end(), i + 1 == last ? 4 : 3, static_cast<double>(i + 1));
    }
    return bezier.sampled();
}

} // namespace platecrack
