// Direct solvers for a symmetric positive definite matrix that is a sum over triangles.
#pragma once

#include "solver/case/model/settings.h"
#include "solver/engine/mesh/mesh.h"

#include <functional>
#include <stop_token>

namespace platecrack {

using Flags = std::vector<std::uint8_t>;

/// Writes one triangle's full matrix, with the unknowns of a corner side by side. Called from several threads.
using ElementMatrix = std::function<void(int triangle, double* matrix)>;

class LinearSolver {
public:
    virtual ~LinearSolver() = default;

    /// `changed` flags the triangles whose matrix is not what it was at the last call; those that a new mesh
    /// brings need no flag. Returns false if the matrix is not positive definite. Throws Interrupted.
    virtual bool factorise(const MeshPointer& mesh, const Flags& changed, const ElementMatrix& element) = 0;
    /// With the matrix as L Lᵀ, it replaces each right-hand side b by L⁻¹ b. Several at once cost less than one by one.
    virtual void forward(const std::vector<std::span<double>>& sides) = 0;
    /// Replaces y by L⁻ᵀ y.
    virtual void backward(std::span<double> values) = 0;

    void solve(std::span<double> values) {
        forward({values});
        backward(values);
    }
};

class Dissection;

/// Makes solvers for the equations on one mesh, which then share its ordering.
class LinearSolverFactory {
public:
    explicit LinearSolverFactory(LinearSolverKind kind, std::stop_token stop = {});
    std::unique_ptr<LinearSolver> make(int unknownsPerNode) const;

private:
    LinearSolverKind kind_;
    std::stop_token stop_;
    std::shared_ptr<Dissection> dissection_;
};

} // namespace platecrack
