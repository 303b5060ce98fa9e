#include "solver/support/convex_hull.h"

#include <numeric>

namespace platecrack {

// Andrew's monotone chain.
std::vector<int> convexHull(const std::vector<Point>& points) {
    Box box;
    for (const Point point : points)
        box.include(point);
    std::vector<int> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    // Along a skew direction, in which rounding cannot disorder the points of an upright side.
    std::ranges::stable_sort(order, {}, [&](int i) { return dot(points[i], {0.7648, 0.6442}); });
    std::vector<int> hull;
    const auto turnsBack = [&](Point next) {
        const Point last = points[hull.back()];
        return cross(unit(last - points[hull[hull.size() - 2]]), unit(next - last)) < -1e-7;
    };
    for (int half = 0; half < 2 && !points.empty(); ++half) {
        const std::size_t first = hull.size();
        for (const int i : order) {
            if (hull.size() > first && norm(points[i] - points[hull.back()]) <= 1e-7 * box.diagonal())
                continue;
            while (hull.size() >= first + 2 && turnsBack(points[i]))
                hull.pop_back();
            hull.push_back(i);
        }
        hull.pop_back();
        std::ranges::reverse(order);
    }
    return hull;
}

} // namespace platecrack
