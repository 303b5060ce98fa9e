#include "solver/numerics/linear_solver.h"

#include "solver/numerics/cholmod_solver.h"
#include "solver/numerics/dissection.h"
#include "solver/numerics/frontal_solver.h"

namespace platecrack {

LinearSolverFactory::LinearSolverFactory(LinearSolverKind kind, std::stop_token stop)
    : kind_(kind), stop_(std::move(stop)), dissection_(std::make_shared<Dissection>()) {}

std::unique_ptr<LinearSolver> LinearSolverFactory::make(int unknownsPerNode) const {
    return kind_ == LinearSolverKind::Cholmod ? makeCholmodSolver(unknownsPerNode)
                                              : makeFrontalSolver(unknownsPerNode, dissection_, stop_);
}

} // namespace platecrack
