#include "solver/results/store/frame_sieve.h"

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

/// Refinement only appends nodes, so those of the first frame are in all three.
bool liesBetween(const Frame& first, const Frame& middle, const Frame& last, const FrameSieve::Ranges& ranges) {
    const double share = (middle.time - first.time) / (last.time - first.time);
    return std::ranges::all_of(first.fields, [&](const auto& field) {
        const auto& [name, from] = field;
        if (name == "crack_load") // It follows from the stress, and flickers in broken bands.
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
        const double range = ranges.at(name).high - ranges.at(name).low;
        return name == "temperature" ? worst <= temperatureShare * range
                                     : squares <= square(otherShare * range) * static_cast<double>(from.size());
    });
}

} // namespace

FrameSieve::FrameSieve(const TimeSettings& time)
    : isOn_(time.adaptive && !time.storesAllSteps && time.end > longestUnsieved) {}

std::vector<FramePointer> FrameSieve::offer(const FramePointer& frame, const Ranges& ranges) {
    const bool isNeeded = !isOn_ || !stored_ || stored_->iteration > 0 || frame->iteration > 0;
    const auto isBridged = [&](const FramePointer& held) { return liesBetween(*stored_, *held, *frame, ranges); };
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
