#include "solver/engine/numerics/cholmod_solver.h"

#include "solver/support/phase_timer.h"

#include <Eigen/CholmodSupport>

extern "C" void openblas_set_num_threads(int count); // NOLINT(readability-identifier-naming): OpenBLAS's name

namespace platecrack {
namespace {

class CholmodSolver : public LinearSolver {
public:
    explicit CholmodSolver(int unknownsPerNode) : perNode_(unknownsPerNode) {
        openblas_set_num_threads(1); // The dense blocks of a plate are too small to share.
        factor_.cholmod().print = 0;
    }

    bool factorise(const MeshPointer& mesh, const Flags& changed, const ElementMatrix& element) override {
        if (mesh == mesh_ && factor_.info() == Eigen::Success && std::ranges::count(changed, 0) == std::ssize(changed))
            return true;
        const PhaseTimer timer("factorisation");
        const Eigen::SparseMatrix<double> matrix = assemble(*mesh, element);
        if (mesh != mesh_)
            factor_.analyzePattern(matrix);
        mesh_ = mesh;
        factor_.factorize(matrix);
        return factor_.info() == Eigen::Success;
    }

    void solve(const std::vector<std::span<double>>& sides) override {
        const PhaseTimer timer("substitution");
        for (const std::span<double> values : sides) {
            Eigen::Map<Eigen::VectorXd> vector(values.data(), std::ssize(values));
            vector = factor_.solve(vector).eval();
        }
    }

private:
    Eigen::SparseMatrix<double> assemble(const Mesh& mesh, const ElementMatrix& element) const {
        const int size = 3 * perNode_;
        std::vector<double> local(static_cast<std::size_t>(size) * size);
        std::vector<Eigen::Triplet<double>> entries;
        entries.reserve(mesh.triangles.size() * size * (size + 1) / 2);
        for (int t = 0; t < mesh.triangleCount(); ++t) {
            element(t, local.data());
            const auto global = [&](int i) { return mesh.triangles[t][i / perNode_] * perNode_ + i % perNode_; };
            for (int i = 0; i < size; ++i)
                for (int j = 0; j < size; ++j)
                    if (global(i) >= global(j))
                        entries.emplace_back(global(i), global(j), local[i * size + j]);
        }
        const int unknowns = mesh.nodeCount() * perNode_;
        Eigen::SparseMatrix<double> matrix(unknowns, unknowns);
        matrix.setFromTriplets(entries.begin(), entries.end());
        return matrix;
    }

    int perNode_;
    MeshPointer mesh_;
    Eigen::CholmodSupernodalLLT<Eigen::SparseMatrix<double>, Eigen::Lower> factor_;
};

} // namespace

std::unique_ptr<LinearSolver> makeCholmodSolver(int unknownsPerNode) {
    return std::make_unique<CholmodSolver>(unknownsPerNode);
}

} // namespace platecrack
