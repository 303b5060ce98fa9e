// What differs between two runs, in their cases and in their outcomes.
#pragma once

#include "solver/results/store/results_reader.h"
#include "solver/results/words/verdict_text.h"

namespace platecrack {

struct Difference {
    std::string key; ///< Of an input, dotted. Empty for an outcome.
    Text name;       ///< Of an outcome.
    Text first;
    Text second; ///< Either is empty where that run has no such thing.
};

std::vector<Difference> inputsThatDiffer(const Tree& first, const Tree& second);

/// The inputs come first, as they were written.
std::vector<Difference> differencesBetween(const StoredRun& first, const StoredRun& second);

/// A value of a case on one line.
Text oneLine(const Tree& value);

} // namespace platecrack
