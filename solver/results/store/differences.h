// What differs between two runs, in their cases and in their outcomes.
#pragma once

#include "solver/results/store/results_reader.h"
#include "solver/results/store/verdict_text.h"

namespace platecrack {

struct Difference {
    bool isInput = false;
    std::string name; ///< Of an input, its dotted key.
    std::string first;
    std::string second; ///< Either is empty where that run has no such thing.
};

std::vector<Difference> inputsThatDiffer(const Tree& first, const Tree& second);

/// The inputs come first, as they were written.
std::vector<Difference> differencesBetween(const StoredRun& first, const StoredRun& second,
                                           const NumberWriter& writer = plainNumber);

/// A value of a case on one line.
std::string oneLine(const Tree& value);

} // namespace platecrack
