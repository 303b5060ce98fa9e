// The depths below the sliding face at which a plate has temperatures of its own.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// Each thickness adds levels, and so time and memory.
constexpr std::size_t mostThicknesses = 5;
constexpr std::size_t mostLevels = 48;

/// Those of the plate and its regions in mm, rising. Empty if the case has no thickness.
std::vector<double> thicknessesOf(const Case& plate);

/// Whether a gate, a condition on one face, a boss or a recess makes the temperature vary through the thickness.
bool isLayered(const Case& plate);

/// From 0 to the greatest thickness, with every other thickness among them. Empty unless the plate is layered.
std::vector<double> levelDepths(const Case& plate);

/// The thickness with which a part of the plate bears a load in the plate's plane. A boss stands on one side, so the
/// load is off its middle by half its height, and bends it. With its whole thickness, the stress round it would be up
/// to a third too high. A recess is kept from bending by the thicker plate round it.
inline double bearingThickness(double own, double plate) {
    return own > plate ? own / (1 + 3 * square(1 - plate / own)) : own;
}

/// The mm that a level stands for, in a part of the plate that has the first `count` of them.
inline double heightOfLevel(const std::vector<double>& depths, int level, int count) {
    return level >= count ? 0 : (depths[std::min(level + 1, count - 1)] - depths[std::max(level - 1, 0)]) / 2;
}

} // namespace platecrack
