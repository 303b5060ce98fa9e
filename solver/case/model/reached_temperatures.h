// The temperatures between which a case's plate will stay.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

struct ReachedTemperatures {
    double low = 0;
    double high = 0;
    bool mayExceed = false; ///< A heat flux sets no bound.
    bool operator==(const ReachedTemperatures&) const = default;
};

/// Conduction makes no new extremes, so they are those of the start and of the edges.
ReachedTemperatures reachedTemperatures(const Case& plate);

} // namespace platecrack
