// Work that takes seconds: it says how far it is, and can be stopped.
#pragma once

#include <cmath>
#include <functional>
#include <stop_token>

namespace platecrack {

struct Errand {
    std::stop_token stop{};
    /// With a share from 0 to 1, in the working thread.
    std::function<void(double)> progress = [](double /*share*/) {};

    /// For one of so many equal parts. Any further ones count as the last.
    Errand part(double index, double count) const {
        return {stop, [outer = progress, index, count](double share) { outer(std::fmin((index + share) / count, 1)); }};
    }
};

} // namespace platecrack
