#include "solver/exchange/drawings/space.h"

namespace platecrack {

SpatialPlane::SpatialPlane(const std::vector<Vector3>& points) {
    if (points.empty())
        return;
    origin = points.front();
    const Vector3 along =
        *std::ranges::max_element(points, {}, [&](Vector3 p) { return (p - origin).length(); }) - origin;
    const auto spanned = [&](Vector3 p) { return along.cross(p - origin); };
    const Vector3 across =
        spanned(*std::ranges::max_element(points, {}, [&](Vector3 p) { return spanned(p).length(); }));
    size = along.length();
    spannedArea = across.length();
    if (spannedArea > 1e-9 * square(size))
        normal = across.direction();
}

bool SpatialPlane::holds(const std::vector<Vector3>& points) const {
    return std::ranges::all_of(points, [&](Vector3 p) { return std::abs(heightOf(p)) <= 1e-5 * size; });
}

} // namespace platecrack
