// The checked boundary of one plate: closed loops that neither cross nor touch.
#pragma once

#include "solver/case/model/curve.h"
#include "solver/case/model/sketch.h"
#include "solver/support/errors.h"

namespace platecrack {

struct Outline {
    std::vector<Curve> curves;           ///< In a loop, the plate lies to the left of each.
    std::vector<std::vector<int>> loops; ///< Indices of curves, end to end. The outer loop comes first.
    std::vector<int> slits;
    /// The closed loops round each region, end to end. They may reach beyond the plate.
    std::map<std::string, std::vector<Curve>> regions;
    double area = 0;
    Box box;

    /// The index of the curve with this id, or -1.
    int find(const std::string& id) const;
};

struct OutlineCheck {
    Outline outline; ///< With problems, only its curves and its box mean anything.
    std::vector<Problem> problems;
    std::vector<Problem> slivers;
};

OutlineCheck checkOutline(const Sketch& sketch);

/// Throws InputError that says what is wrong with the sketch, and where.
Outline buildOutline(const Sketch& sketch);

} // namespace platecrack
