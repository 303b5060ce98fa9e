// Moves the points of a sketch until its constraints and dimensions hold.
#pragma once

#include "solver/case/model/sketch.h"
#include "solver/support/errors.h"

#include <set>

namespace platecrack {

struct SketchFreedom {
    int count = 0;                   ///< How many more dimensions and constraints would fix the sketch.
    std::set<std::string> settled;   ///< Points that cannot move.
    std::set<std::string> conflicts; ///< Constraints that contradict each other.
    std::vector<Problem> problems;
};

/// The result is the solution nearest to the drawing as it is. Parts that cannot be solved stay as they are.
SketchFreedom solveSketch(Sketch& sketch);

/// Brings points of a solved sketch as near to their targets as its constraints allow. Returns false, and changes
/// nothing, if that fails.
bool dragPoints(Sketch& sketch, std::map<std::string, Point> targets);

} // namespace platecrack
