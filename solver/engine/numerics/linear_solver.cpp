#include "solver/engine/numerics/linear_solver.h"

#include "solver/engine/numerics/cholmod_solver.h"
#include "solver/engine/numerics/dissection.h"
#include "solver/engine/numerics/frontal_solver.h"

namespace platecrack {

LinearSolverFactory::LinearSolverFactory(LinearSolverKind kind, std::stop_token stop)
    : kind_(kind), stop_(std::move(stop)), dissection_(std::make_shared<Dissection>()) {}

std::unique_ptr<LinearSolver> LinearSolverFactory::make(int unknownsPerNode) const {
    return kind_ == LinearSolverKind::Cholmod ? makeCholmodSolver(unknownsPerNode)
                                              : makeFrontalSolver(unknownsPerNode, dissection_, stop_);
}

} // namespace platecrack
