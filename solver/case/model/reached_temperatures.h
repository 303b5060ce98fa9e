// The temperatures between which a case's plate will stay.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// The temperatures in °C that a case may name, and that a run may reach.
constexpr double lowestTemperature = -273.15;
constexpr double highestTemperature = 1e4;

struct ReachedTemperatures {
    double low = 0;
    double high = 0;
    bool mayExceed = false; ///< A heat flux sets no bound.
    bool operator==(const ReachedTemperatures&) const = default;
};

/// Conduction makes no new extremes, so they are those of the start and of the edges.
ReachedTemperatures reachedTemperatures(const Case& plate);

} // namespace platecrack
