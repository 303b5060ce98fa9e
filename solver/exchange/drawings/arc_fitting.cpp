#include "solver/exchange/drawings/arc_fitting.h"

#include "solver/exchange/drawings/plane_curves.h"

#include <span>

namespace platecrack {
namespace {

using Samples = std::span<const Point>;

bool follows(const std::vector<Curve>& curves, Samples points, double tolerance) {
    return std::ranges::all_of(points, [&](Point point) {
        return std::ranges::any_of(curves, [&](const Curve& c) { return norm(c.project(point) - point) <= tolerance; });
    });
}

/// The direction at the first point, towards the second, of the circle through all three.
Point circleTangent(Point at, Point next, Point third) {
    return complexProduct(unit(next - at), towards(angleBetween(next - third, at - third)));
}

class SmoothRun {
public:
    SmoothRun(Samples points, double tolerance) : points_(points), tolerance_(tolerance) {}

    void fit(std::size_t first, std::size_t last, std::vector<Curve>& curves) const {
        const Samples points = points_.subspan(first, last - first + 1);
        for (const std::vector<Curve>& trial : trials(first, last))
            if (points.size() == 2 || follows(trial, points, tolerance_)) {
                curves.insert(curves.end(), trial.begin(), trial.end());
                return;
            }
        fit(first, (first + last) / 2, curves);
        fit((first + last) / 2, last, curves);
    }

private:
    Point tangent(std::size_t i) const {
        if (i + 1 == points_.size())
            return circleTangent(points_[i], points_[i - 1], points_[i - 2]) * -1;
        return circleTangent(points_[i], points_[i + 1], points_[i == 0 ? 2 : i - 1]);
    }

    /// The simplest comes first.
    std::vector<std::vector<Curve>> trials(std::size_t first, std::size_t last) const {
        constexpr double unseenKink = 2e-3; // Radians
        const Point from = points_[first];
        const Point to = points_[last];
        if (last == first + 1)
            return {{straightCurve(from, to)}};
        if (norm(to - from) <= tolerance_)
            return circles(first, last);
        const double leaving = angleBetween(to - from, tangent(first));
        const double arriving = angleBetween(to - from, tangent(last));
        std::vector<std::vector<Curve>> found;
        if (std::abs(leaving) + std::abs(arriving) < unseenKink)
            found.push_back({straightCurve(from, to)});
        if (std::abs(leaving) + std::abs(arriving) > 1.5 * std::numbers::pi)
            return found;
        if (std::abs(leaving + arriving) < unseenKink)
            found.push_back({sweptCurve(from, to, arriving - leaving)});
        // The biarc whose two chords are equally long.
        const double lift = (leaving - arriving) / 4;
        const Point joint = from + complexProduct(to - from, towards(lift)) * (0.5 / std::cos(lift));
        found.push_back({sweptCurve(from, joint, 2 * (lift - leaving)), sweptCurve(joint, to, 2 * (arriving + lift))});
        return found;
    }

    std::vector<std::vector<Curve>> circles(std::size_t first, std::size_t last) const {
        const Point a = points_[first];
        const Point b = points_[(2 * first + last) / 3];
        const Point c = points_[(first + 2 * last) / 3];
        const Curve arc = sweptCurve(a, c, 2 * angleBetween(b - a, c - b));
        if (arc.isStraight())
            return {};
        return {{conicCurve(arc.centre, arc.firstAxis, arc.secondAxis, 0, wholeTurn)}};
    }

    Samples points_;
    double tolerance_;
};

} // namespace

std::vector<Curve> fitArcs(const std::vector<Point>& samples, double tolerance) {
    constexpr double cornerTurn = 4 * radiansPerDegree;
    constexpr double straightTurn = 1e-5;
    // The sampler closes in on a corner with a cluster of points, of which one will do.
    std::vector<Point> points{samples.front()};
    for (const Point point : samples)
        if (norm(point - points.back()) > tolerance / 10)
            points.push_back(point);
    points.back() = samples.back();
    const auto count = std::ssize(points);
    const auto turnAt = [&](std::ptrdiff_t i) {
        return i <= 0 || i + 1 >= count ? infinity
                                        : std::abs(angleBetween(points[i] - points[i - 1], points[i + 1] - points[i]));
    };
    const auto isStraightFrom = [&](std::ptrdiff_t i) {
        return turnAt(i) < straightTurn && turnAt(i + 1) < straightTurn && turnAt(i + 2) < straightTurn;
    };
    std::vector<Curve> curves;
    std::ptrdiff_t first = 0;
    for (std::ptrdiff_t i = 1; i < count; ++i) {
        const double turn = turnAt(i);
        if (turn > cornerTurn || (turn > 10 * straightTurn && (isStraightFrom(i + 1) || isStraightFrom(i - 3)))) {
            SmoothRun(Samples(points).subspan(first, i - first + 1), tolerance).fit(0, i - first, curves);
            first = i;
        }
    }
    return curves;
}

} // namespace platecrack
