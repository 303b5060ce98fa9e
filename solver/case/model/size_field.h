// The size of the starting triangles at each place: small at heated edges and in zones, growing away from them.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

class SizeField {
public:
    /// Throws InputError, with the estimated count, if the mesh would pass the limit.
    SizeField(const Case& plate, const Outline& outline);

    /// Side length in mm.
    double at(Point point) const;
    double estimatedTriangles() const { return estimate_; }

private:
    struct Source {
        Curve curve;
        double radius;
        double size;
        std::string key;
        double growth;
    };

    void estimate(const Outline& outline);

    double maxSize_;
    std::vector<Source> sources_;
    double estimate_ = 0;
};

} // namespace platecrack
