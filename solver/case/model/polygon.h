// Closed chains of curves as polygons, to tell inside from outside.
#pragma once

#include "solver/case/model/curve.h"

#include <array>

namespace platecrack {

/// The curves may come in any order, and form several loops: a loop within another is a hole.
class Polygon {
public:
    void add(const Curve& curve) {
        const std::vector<Point> points = curve.polyline();
        for (std::size_t i = 1; i < points.size(); ++i) {
            sides_.push_back({points[i - 1], points[i]});
            box_.include(points[i - 1]);
            box_.include(points[i]);
        }
    }

    bool encloses(Point point) const {
        if (!box_.comesWithin(0, {point, point}))
            return false;
        bool inside = false;
        for (const auto& [a, b] : sides_)
            if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y))
                inside = !inside;
        return inside;
    }

    const Box& box() const { return box_; }

private:
    std::vector<std::array<Point, 2>> sides_;
    Box box_;
};

} // namespace platecrack
