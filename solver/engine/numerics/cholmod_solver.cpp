#include "solver/engine/numerics/cholmod_solver.h"

#include "solver/support/phase_timer.h"

#include <Eigen/CholmodSupport>

extern "C" void openblas_set_num_threads(int count); // NOLINT(readability-identifier-naming): OpenBLAS's name

namespace platecrack {
namespace {

/// Eigen only offers whole solutions.
class HalvedFactor : public Eigen::CholmodSupernodalLLT<Eigen::SparseMatrix<double>, Eigen::Lower> {
public:
    void apply(std::array<int, 2> systems, std::span<double> values) {
        const PhaseTimer timer("substitution");
        Eigen::Map<Eigen::VectorXd> vector(values.data(), std::ssize(values));
        for (const int system : systems) {
            cholmod_dense given = Eigen::viewAsCholmod(vector);
            cholmod_dense* found = cholmod_solve(system, m_cholmodFactor, &given, &cholmod());
            if (found == nullptr)
                throw std::bad_alloc();
            std::copy_n(static_cast<const double*>(found->x), values.size(), values.begin());
            cholmod_free_dense(&found, &cholmod());
        }
    }
};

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

    void forward(const std::vector<std::span<double>>& sides) override {
        for (const std::span<double> values : sides)
            factor_.apply({CHOLMOD_P, CHOLMOD_L}, values);
    }

    void backward(std::span<double> values) override { factor_.apply({CHOLMOD_Lt, CHOLMOD_Pt}, values); }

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
    HalvedFactor factor_;
};

} // namespace

std::unique_ptr<LinearSolver> makeCholmodSolver(int unknownsPerNode) {
    return std::make_unique<CholmodSolver>(unknownsPerNode);
}

} // namespace platecrack
