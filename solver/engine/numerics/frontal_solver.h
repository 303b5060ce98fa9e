// Multifrontal Cholesky that keeps every front's Schur complement, and so factorises again only the fronts between
// a changed triangle and the root. At a crack's tip that is a small part of the plate.
#pragma once

#include "solver/engine/numerics/linear_solver.h"

namespace platecrack {

/// For one or two unknowns at a node.
std::unique_ptr<LinearSolver> makeFrontalSolver(int unknownsPerNode, std::shared_ptr<Dissection> dissection,
                                                std::stop_token stop);

} // namespace platecrack
