#include "solver/engine/numerics/diffusion_system.h"

#include "solver/support/parallel.h"

namespace platecrack {

DiffusionSystem::DiffusionSystem(const LinearSolverFactory& solvers, double tolerance)
    : solver_(solvers.make(1)), tolerance_(tolerance) {}

bool DiffusionSystem::solve(const MeshPointer& mesh, const std::vector<double>& diffusivity,
                            const std::vector<double>& reaction, std::vector<double>& residual) {
    const auto follow = [&](double& kept, double value) {
        const bool isNear = kept == value || std::abs(value - kept) <= tolerance_ * std::min(value, kept);
        if (!isNear)
            kept = value;
        return !isNear;
    };
    reaction_.resize(reaction.size());
    changedNodes_.resize(reaction.size());
    parallelFor(mesh->nodeCount(), [&](int node) {
        changedNodes_[node] = follow(reaction_[node], reaction[node]) ? 1 : 0;
        if (reaction[node] == infinity)
            residual[node] = 0;
    });
    diffusivity_.resize(diffusivity.size());
    changedTriangles_.resize(diffusivity.size());
    parallelFor(mesh->triangleCount(), [&](int t) {
        const auto [a, b, c] = mesh->triangles[t];
        changedTriangles_[t] =
            (follow(diffusivity_[t], diffusivity[t]) ? 1 : 0) | changedNodes_[a] | changedNodes_[b] | changedNodes_[c];
    });
    if (!solver_->factorise(mesh, changedTriangles_, [&](int t, double* matrix) { elementMatrix(*mesh, t, matrix); }))
        return false;
    solver_->solve(residual);
    return true;
}

void DiffusionSystem::elementMatrix(const Mesh& mesh, int triangle, double* matrix) const {
    const Mesh::Shape& shape = mesh.shape(triangle);
    std::array<Point, 3> gradients = shape.gradients;
    std::array<double, 3> diagonal{};
    for (int i = 0; i < 3; ++i) {
        diagonal[i] = reaction_[mesh.triangles[triangle][i]] * shape.area * (1.0 / 3);
        if (diagonal[i] == infinity) {
            diagonal[i] = 1;
            gradients[i] = {};
        }
    }
    const double weight = diffusivity_[triangle] * shape.area;
    for (int i = 0; i < 3; ++i)
        for (int j = 0; j < 3; ++j)
            matrix[3 * i + j] = weight * dot(gradients[i], gradients[j]) + (i == j ? diagonal[i] : 0);
}

} // namespace platecrack
