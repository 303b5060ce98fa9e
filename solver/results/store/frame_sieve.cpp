#include "solver/results/store/frame_sieve.h"

#include "solver/engine/simulation/depth_fields.h"

#include <bit>
#include <cmath>

namespace platecrack {
namespace {

constexpr double longestUnsieved = 600; // s
/// More would make the animation jump, and keep the window waiting.
constexpr std::size_t mostLeftOut = 7;
/// Shares of a field's range. The tip of a crack moves a triangle at a time, so only the temperature is held to this
/// at every node, and the other fields in the root mean square.
constexpr double temperatureShare = 0.005;
constexpr double otherShare = 0.01;
/// The shocks of later heats repeat those of the first, so their frames may lie this many times further off.
constexpr double laterHeatLeeway = 4;

/// Without the last digits, which mean nothing and keep a file from being compressed. The fields that are means of
/// triangles stay within 0.4 %, the levels within 0.1 %, and the rest within 0.002 %.
FramePointer shortened(const Frame& frame) {
    const auto copy = std::make_shared<Frame>(frame);
    for (auto& [name, values] : copy->fields) {
        const bool isMean = name.find("stress") != std::string::npos || name == "pressure" || name == "crack_load" ||
                            name == "crazed_depth";
        const std::uint32_t unit = isMean ? 1U << 16U : splitAtDepth(name) ? 1U << 14U : 1U << 8U;
        for (float& value : values)
            value = std::bit_cast<float>((std::bit_cast<std::uint32_t>(value) + unit / 2) / unit * unit);
    }
    return copy;
}

/// Refinement only appends nodes, so those of the first frame are in all three.
bool liesBetween(const Frame& first, const Frame& middle, const Frame& last, const FrameSieve::Ranges& ranges,
                 double leeway) {
    const double share = (middle.time - first.time) / (last.time - first.time);
    return std::ranges::all_of(first.fields, [&](const auto& field) {
        const auto& [name, from] = field;
        if (name == "crack_load" || name == "crazed_depth") // They follow from the stress, and change in jumps.
            return true;
        const std::vector<float>& values = middle.fields.at(name);
        const std::vector<float>& to = last.fields.at(name);
        double worst = 0;
        double squares = 0;
        for (std::size_t node = 0; node < from.size(); ++node) {
            const double error = from[node] + share * (to[node] - from[node]) - values[node];
            worst = std::max(worst, std::abs(error));
            squares += square(error);
        }
        const double range = leeway * (ranges.at(name).high - ranges.at(name).low);
        return name == "temperature" ? worst <= temperatureShare * range
                                     : squares <= square(otherShare * range) * static_cast<double>(from.size());
    });
}

} // namespace

FrameSieve::FrameSieve(const Case& plate)
    : isOn_(plate.time.adaptive && !plate.time.storesAllSteps && plate.time.end > longestUnsieved) {
    if (const auto later = std::ranges::find(plate.service.spans, 2, &Span::heat); later != plate.service.spans.end())
        firstHeatEnd_ = later->start;
}

std::vector<FramePointer> FrameSieve::offer(const FramePointer& whole, const Ranges& ranges) {
    const FramePointer frame = isOn_ ? shortened(*whole) : whole;
    const double leeway = frame->time > firstHeatEnd_ ? laterHeatLeeway : 1;
    const bool isNeeded = !isOn_ || !stored_ || stored_->iteration > 0 || frame->iteration > 0;
    const auto isBridged = [&](const FramePointer& held) {
        return liesBetween(*stored_, *held, *frame, ranges, leeway);
    };
    std::vector<FramePointer> passed;
    if (isNeeded || held_.size() > mostLeftOut || !std::ranges::all_of(held_, isBridged))
        passed = release();
    if (isNeeded)
        passed.push_back(stored_ = frame);
    else
        held_.push_back(frame);
    return passed;
}

std::vector<FramePointer> FrameSieve::release() {
    if (held_.empty())
        return {};
    stored_ = held_.back();
    held_.clear();
    return {stored_};
}

} // namespace platecrack
