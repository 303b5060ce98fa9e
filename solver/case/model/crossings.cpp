#include "solver/case/model/crossings.h"

#include <optional>

namespace platecrack {
namespace {

Point velocityOn(const Curve& curve, double fraction) {
    constexpr double nudge = 1e-6;
    return (curve.at(fraction + nudge) - curve.at(fraction - nudge)) * (0.5 / nudge);
}

/// Newton's method, from a fraction of the way along each curve.
std::optional<Point> crossingNear(const Curve& a, double alongA, const Curve& b, double alongB, double tolerance) {
    for (int pass = 0; pass < 12; ++pass) {
        const Point miss = b.at(alongB) - a.at(alongA);
        const Point first = velocityOn(a, alongA);
        const Point second = velocityOn(b, alongB);
        if (std::abs(cross(unit(first), unit(second))) < 1e-3)
            return std::nullopt; // Curves that run together meet at their ends.
        alongA += cross(miss, second) / cross(first, second);
        alongB += cross(miss, first) / cross(first, second);
    }
    const Point place = a.at(alongA);
    return norm(a.project(place) - place) + norm(b.project(place) - place) <= tolerance ? std::optional(place)
                                                                                        : std::nullopt;
}

} // namespace

std::vector<Point> crossings(const Curve& a, const Curve& b, double tolerance) {
    std::vector<Point> places;
    const std::vector<Point> first = a.polyline();
    const std::vector<Point> second = b.polyline();
    for (int i = 1; i < std::ssize(first); ++i) {
        for (int j = 1; j < std::ssize(second); ++j) {
            const Point own = first[i] - first[i - 1];
            const Point other = second[j] - second[j - 1];
            const double s = cross(second[j - 1] - first[i - 1], other) / cross(own, other);
            const double t = cross(second[j - 1] - first[i - 1], own) / cross(own, other);
            if (!(std::abs(s - 0.5) < 0.6 && std::abs(t - 0.5) < 0.6))
                continue;
            if (const auto place = crossingNear(a, (i - 1 + s) / static_cast<double>(first.size() - 1), b,
                                                (j - 1 + t) / static_cast<double>(second.size() - 1), tolerance))
                places.push_back(*place);
        }
    }
    return places;
}

} // namespace platecrack
