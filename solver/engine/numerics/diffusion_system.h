// Newton corrections for r u − div(k ∇u) = f, the form of both the heat and the damage equation.
#pragma once

#include "solver/engine/numerics/linear_solver.h"

namespace platecrack {

/// The factorised matrix follows k and r only to a tolerance, so a correction is that much off and the caller iterates.
class DiffusionSystem {
public:
    DiffusionSystem(const LinearSolverFactory& solvers, double tolerance);

    /// k is given for each triangle, and r for each node, where it is lumped. An infinite r holds the node.
    /// Replaces the residual by the correction. Returns false if the equation has no single solution.
    bool solve(const MeshPointer& mesh, const std::vector<double>& diffusivity, const std::vector<double>& reaction,
               std::vector<double>& residual);

private:
    void elementMatrix(const Mesh& mesh, int triangle, double* matrix) const;

    std::unique_ptr<LinearSolver> solver_;
    double tolerance_;
    std::vector<double> diffusivity_;
    std::vector<double> reaction_;
    Flags changedNodes_;
    Flags changedTriangles_;
};

} // namespace platecrack
