#include "solver/engine/simulation/depth_fields.h"

#include <charconv>
#include <fmt/format.h>

namespace platecrack {

std::string fieldAtDepth(const std::string& field, double depth) {
    return fmt::format("{}_at_{}_mm", field, depth);
}

std::optional<std::pair<std::string, double>> splitAtDepth(const std::string& name) {
    const std::size_t at = name.rfind("_at_");
    double depth = 0;
    if (at == std::string::npos ||
        std::from_chars(name.data() + at + 4, name.data() + name.size(), depth).ec != std::errc() ||
        !std::isfinite(depth) || name != fieldAtDepth(name.substr(0, at), depth))
        return std::nullopt;
    return std::pair(name.substr(0, at), depth);
}

DepthProfile::DepthProfile(const Frame& frame, const std::string& field) {
    for (const auto& [name, values] : frame.fields)
        if (const auto level = splitAtDepth(name); level && level->first == field)
            levels_.push_back({level->second, &values});
    std::ranges::sort(levels_, {}, &Level::depth);
    if (levels_.empty())
        levels_.push_back({0, &frame.fields.at(field)});
}

std::size_t DepthProfile::levelBelow(double depth) const {
    return std::ranges::upper_bound(levels_.begin() + 1, levels_.end() - 1, depth, {}, &Level::depth) - levels_.begin();
}

double DepthProfile::linearAt(int node, double depth) const {
    if (!varies())
        return (*levels_[0].values)[node];
    const Level& below = levels_[levelBelow(depth)];
    const Level& above = *(&below - 1);
    return std::lerp((*above.values)[node], (*below.values)[node],
                     std::clamp((depth - above.depth) / (below.depth - above.depth), 0.0, 1.0));
}

// Fritsch and Butland's monotone cubic.
double DepthProfile::at(int node, double depth) const {
    if (!varies())
        return linearAt(node, depth);
    const auto height = [&](std::size_t layer) { return levels_[layer].depth - levels_[layer - 1].depth; };
    const auto slope = [&](std::size_t layer) {
        return ((*levels_[layer].values)[node] - (*levels_[layer - 1].values)[node]) / height(layer);
    };
    const std::size_t own = levelBelow(depth);
    const auto slopeToward = [&](std::size_t next) {
        if (next == 0 || next == levels_.size())
            return slope(own);
        const double weight = (2 * height(next) + height(own)) / (3 * (height(next) + height(own)));
        return slope(own) * slope(next) > 0 ? 1 / (weight / slope(own) + (1 - weight) / slope(next)) : 0;
    };
    const double x = std::clamp((depth - levels_[own - 1].depth) / height(own), 0.0, 1.0);
    return linearAt(node, depth) +
           height(own) * x * (1 - x) *
               ((1 - x) * (slopeToward(own - 1) - slope(own)) - x * (slopeToward(own + 1) - slope(own)));
}

} // namespace platecrack
