// The frames of one or two runs on one line of time, on which a running crack, though it takes no time, has room.
#pragma once

#include "gui/output/picture/viewed_run.h"

namespace platecrack {

struct Moment {
    double time = 0;
    bool crackRunning = false;
    std::array<std::size_t, 2> frames{}; ///< Of each run, its latest so far.
    double place = 0;                    ///< Along the line, from 0 to 1.
};

using Moments = std::vector<Moment>;

Moments momentsOf(const ViewedRuns& runs);

/// The last moment at or before a place.
std::size_t momentAtPlace(const Moments& moments, double place);
/// The accepted step that is nearest in time.
std::size_t momentNear(const Moments& moments, double time);
/// The first accepted one that shows what has happened by then.
std::size_t momentFrom(const Moments& moments, double time);

/// Such as "t = 60 s, crack running".
QString timeText(double time, bool crackRunning);

} // namespace platecrack
