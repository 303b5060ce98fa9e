// How often a crack passes each place, over runs that differ only in their scatter seed.
#pragma once

#include "solver/study/store/study_row.h"

namespace platecrack {

/// Sets of runs that have the same values in all columns but the given ones, in the order of their first runs.
std::vector<std::vector<std::size_t>> runsAlikeBut(const Design& design, const std::vector<std::size_t>& columns);

/// Empty unless the study varies the seed.
std::vector<std::vector<std::size_t>> seedGroups(const Design& design);

/// A raster over the drawn plate.
struct CrackProbability {
    std::shared_ptr<const RunPlate> solved; ///< Null if none of the runs has finished.
    int runs = 0;                           ///< Those that finished; the others do not count.
    int cracked = 0;
    int reachingPath = 0;
    std::size_t unclear = 0; ///< Without a crack, and yet not all clear.
    double reach = 0;        ///< mm. A crack counts for the places within this of its centre line.
    Point origin;            ///< The lower left corner.
    double cell = 1;         ///< mm
    int columns = 0;
    int rows = 0;
    std::vector<int> counts; ///< Of runs, row by row.

    /// From 0 to 1.
    double at(Point point) const;
};

CrackProbability crackProbability(const StudyRows& rows, const std::vector<std::size_t>& group);

} // namespace platecrack
