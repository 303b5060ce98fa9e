// Where the edges of the regions cut up the plate.
#pragma once

#include "solver/case/model/outline.h"
#include "solver/case/model/polygon.h"

namespace platecrack {

/// Curves that meet have exactly the same end, and none crosses another.
struct CutOutline {
    std::vector<std::vector<Curve>> pieces; ///< Of each curve of the outline, in order.
    std::vector<Curve> borders;             ///< Those pieces of the regions' edges that lie inside the plate.
};

CutOutline cutByRegions(const Outline& outline);

class RegionFinder {
public:
    explicit RegionFinder(const Outline& outline);

    /// The id of the smallest region round the point; empty if there is none.
    std::string at(Point point) const;

private:
    std::vector<std::pair<std::string, Polygon>> regions_;
};

Polygon polygonOf(const Outline& outline);

} // namespace platecrack
