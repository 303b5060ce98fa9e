// What keeps a run's outcome from being certain, beside the plate's own near misses.
#pragma once

#include "solver/case/model/case.h"

#include <functional>

namespace platecrack {

/// A table whose last value had to stand in for temperatures far beyond its rows.
struct ShortTable {
    std::string material; ///< Its id; empty if the plate has only one.
    std::string key;
    double end = 0;     ///< °C of its nearest row.
    double reached = 0; ///< °C, anywhere in the plate.
};

/// In AT1 and AT2, whose strength follows from ℓ. Both are in MPa.
struct IgnoredStrength {
    double stress = 0;
    double strength = 0; ///< The material's least, at the temperatures reached.
};

struct Reservations {
    std::vector<std::string> doubtedKeys{}; ///< Their values seem to be in another unit.
    std::vector<ShortTable> shortTables{};
    std::optional<IgnoredStrength> ignoredStrength{};
    bool hasCycled = false;
    bool hasOpenQuestion = false; ///< A warning doubts a condition, or what a property means.

    /// Whether the run may not be of the plate that was meant, or may not have found its cracks.
    bool areGrave() const { return !doubtedKeys.empty() || ignoredStrength || hasCycled || hasOpenQuestion; }
    bool any() const { return areGrave() || !shortTables.empty(); }
    /// Takes in those of another plate of the same case.
    void include(const Reservations& other);
    /// As files name them.
    std::vector<std::string> names() const;
};

/// The extremes of a run. Temperatures are in °C, and the tension in MPa.
struct RunExtremes {
    double coldest = infinity;
    double hottest = -infinity;
    double tension = 0;
};

Reservations reservationsAbout(const Case& plate, const Outline& outline, const RunExtremes& extremes);

/// For a headline. Empty if none is grave.
Text gravestWarning(const Reservations& reservations);
/// What to do about the grave ones.
Texts graveRemarks(const Reservations& reservations);
/// Names each short table. Empty if there is none.
Texts shortTableRemarks(const Reservations& reservations);

} // namespace platecrack
