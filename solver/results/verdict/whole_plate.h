// The real plate behind a drawn part: its mirror images, and which edges are its outside and which its holes.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

using Polyline = std::vector<Point>;

/// Takes the drawn part onto itself or onto one of its mirror images.
struct Placement {
    Point origin;
    Point x{1, 0};
    Point y{0, 1};

    Point turn(Point vector) const { return x * vector.x + y * vector.y; }
    Point place(Point point) const { return origin + turn(point); }
    Point drawn(Point placed) const { return {dot(placed - origin, x), dot(placed - origin, y)}; }
    Polyline place(Polyline line) const;
};

/// The drawn part comes first. Only two mirrors count, as in a quarter model.
std::vector<Placement> placementsOf(const std::vector<MirrorLine>& mirrors);

/// The edges of the drawn part, curve by curve. A symmetry line is no edge.
struct PlateEdges {
    std::vector<Polyline> outer;
    /// That of the throttling path, or without one the largest hole.
    std::vector<Polyline> bore;
    /// Each of the other holes and slits.
    std::vector<std::vector<Polyline>> openings;
    std::map<std::string, std::vector<Polyline>> fixtures;
};

PlateEdges edgesOf(const Case& plate, const Outline& outline);

/// The least distance between the lines, which is zero where they cross. Infinite if it is more than the limit.
double gapBetween(const Polyline& line, const std::vector<Polyline>& others, double limit);

inline bool touches(const Polyline& line, const std::vector<Polyline>& others, double reach) {
    return gapBetween(line, others, reach) < infinity;
}

} // namespace platecrack
