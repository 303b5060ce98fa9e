// Thrown by an equation that finds no solution. The step is then tried again, shorter, or the run fails.
#pragma once

#include "solver/support/point.h"

#include <exception>

namespace platecrack {

struct NotConverged : std::exception {
    enum class Equation { Heat, Flow, Equilibrium, Damage };

    NotConverged(Equation failed, Point worstPlace) : equation(failed), place(worstPlace) {}

    Equation equation;
    Point place;
};

} // namespace platecrack
