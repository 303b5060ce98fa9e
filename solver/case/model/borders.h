// Where the edges of the regions cut up the plate.
#pragma once

#include "solver/case/model/case.h"
#include "solver/case/model/polygon.h"

namespace platecrack {

/// Curves that meet have exactly the same end, and none crosses another.
struct CutOutline {
    std::vector<std::vector<Curve>> pieces; ///< Of each curve of the outline, in order.
    std::vector<Curve> borders;             ///< Those pieces of the regions' edges that lie inside the plate.
};

CutOutline cutByRegions(const Outline& outline);

/// What the plate is made of at each place. Of the regions round it, the smallest that says so decides.
class RegionFinder {
public:
    RegionFinder(const Case& plate, const Outline& outline);

    std::string materialAt(Point point) const;
    /// In mm; 1 if the case has no thickness.
    double thicknessAt(Point point) const;

private:
    std::string material_;
    double thickness_;
    std::vector<std::pair<Region, Polygon>> regions_;
};

Polygon polygonOf(const Outline& outline);

} // namespace platecrack
