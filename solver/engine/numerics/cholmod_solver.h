// Sparse Cholesky by Eigen and CHOLMOD. Any change to the matrix costs a whole factorisation.
#pragma once

#include "solver/engine/numerics/linear_solver.h"

namespace platecrack {

std::unique_ptr<LinearSolver> makeCholmodSolver(int unknownsPerNode);

} // namespace platecrack
