#include "solver/engine/material/scatter_field.h"

#include <numbers>
#include <random>

namespace platecrack {

ScatterField::ScatterField(const ScatterSettings& settings) : amplitude_(settings.amplitude) {
    constexpr int waveCount = 128;
    constexpr double turn = 2 * std::numbers::pi;
    std::mt19937_64 engine(settings.seed);
    // The standard fixes the engine's output but not that of its distributions.
    const auto uniform = [&] { return static_cast<double>(engine() >> 11U) * 0x1p-53; };
    for (int i = 0; i < waveCount && amplitude_ > 0; ++i) {
        const double number = 2 * std::sqrt(-std::log(1 - (i + uniform()) / waveCount)) / settings.correlationLength;
        const double direction = turn * uniform();
        waves_.push_back({Point{std::cos(direction), std::sin(direction)} * number, turn * uniform()});
    }
}

double ScatterField::at(Point point) const {
    if (waves_.empty())
        return 0;
    double sum = 0;
    for (const Wave& wave : waves_)
        sum += std::cos(dot(wave.number, point) + wave.phase);
    return amplitude_ * std::erf(sum / std::sqrt(static_cast<double>(waves_.size())));
}

} // namespace platecrack
