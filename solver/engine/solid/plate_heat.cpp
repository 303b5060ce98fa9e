#include "solver/engine/solid/plate_heat.h"

namespace platecrack {

PlateHeat::PlateHeat(FrameBlend frames) : frames_(std::move(frames)) {
    for (const auto& [frame, share] : frames_) {
        finders_.emplace_back(*frame->mesh);
        profiles_.emplace_back(*frame, "temperature");
    }
}

std::vector<double> PlateHeat::temperatures(Point place, const std::vector<double>& depths) const {
    std::vector<double> values(depths.size());
    for (std::size_t i = 0; i < frames_.size(); ++i) {
        const auto& [frame, share] = frames_[i];
        const auto [triangle, weights] = finders_[i].locate(place);
        const double sum = std::max(weights[0], 0.0) + std::max(weights[1], 0.0) + std::max(weights[2], 0.0);
        for (int k = 0; k < 3; ++k)
            for (std::size_t level = 0; level < depths.size(); ++level)
                values[level] += share * std::max(weights[k], 0.0) / sum *
                                 profiles_[i].linearAt(frame->mesh->triangles[triangle][k], depths[level]);
    }
    return values;
}

bool PlateHeat::hasSpalled(Point place) const {
    const Frame& frame = *frames_.front().first;
    const auto spalled = frame.fields.find("spalled");
    return spalled != frame.fields.end() &&
           std::ranges::all_of(frame.mesh->triangles[finders_.front().locate(place).triangle],
                               [&](int node) { return spalled->second[node] > 0.5; });
}

} // namespace platecrack
