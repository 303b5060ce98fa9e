// What the frames of a run say of one moment, at any place and depth.
#pragma once

#include "solver/engine/mesh/triangle_finder.h"
#include "solver/engine/simulation/depth_fields.h"

namespace platecrack {

/// Frames with their shares of a moment, which add up to 1.
using FrameBlend = std::vector<std::pair<FramePointer, double>>;

class PlateHeat {
public:
    /// Each frame has a temperature.
    explicit PlateHeat(FrameBlend frames);

    std::vector<double> temperatures(Point place, const std::vector<double>& depths) const;
    bool hasSpalled(Point place) const;

private:
    FrameBlend frames_;
    std::vector<TriangleFinder> finders_;
    std::vector<DepthProfile> profiles_;
};

} // namespace platecrack
