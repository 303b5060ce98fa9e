// The fields at one moment, for pictures and probes. A frame never changes, and frames share their mesh.
#pragma once

#include "solver/engine/mesh/triangulation.h"

#include <map>
#include <memory>
#include <optional>
#include <string>

namespace platecrack {

struct Frame {
    double time = 0;
    /// Zero for an accepted step. Otherwise the frame shows a crack that is still running, at this iteration.
    int iteration = 0;
    std::shared_ptr<const Triangulation> mesh;
    std::map<std::string, std::vector<float>> fields; ///< At the nodes.

    /// The field at a point. A point just off the mesh, as on a curved edge, takes the nearest edge's value.
    std::optional<double> sample(const std::string& field, Point point) const;
};

using FramePointer = std::shared_ptr<const Frame>;

} // namespace platecrack
