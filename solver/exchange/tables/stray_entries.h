// Entries of a series that are no points of its curve: repeated shots at one temperature, and readings that went wrong.
#pragma once

#include "solver/exchange/tables/property_series.h"

namespace platecrack {

/// Neighbours in the file that lie within a few K become their mean. Outside a laser flash's file, that is so only if
/// their values agree and their temperatures differ, since a step in a curve is meant and two values for one
/// temperature are asked about.
std::vector<SeriesEntry> withShotsAveraged(const std::vector<SeriesEntry>& entries, bool isOfLaserFlash);

struct Spike {
    std::size_t index = 0;
    bool isCertain = false; ///< Its neighbours are so near that no material changes that much between them.
};

/// Entries far off a curve that their neighbours agree on, as when a resonance of another mode was caught.
std::vector<Spike> spikesAmong(const std::vector<SeriesEntry>& entries);

} // namespace platecrack
