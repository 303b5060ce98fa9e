#include "solver/engine/mesh/bisection.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/numerics/linear_solver.h"
#include "tests/support/support.h"

#include <atomic>

using namespace platecrack;

namespace {

/// A definite matrix for each triangle that depends on its nodes and on a weight.
struct System {
    MeshPointer mesh;
    int perNode;
    std::vector<double> weights;

    void element(int t, double* matrix) const {
        const int size = 3 * perNode;
        const auto wave = [&](int i) { return std::sin(1.0 + i + mesh->triangles[t][i / perNode]); };
        for (int i = 0; i < size; ++i)
            for (int j = 0; j < size; ++j)
                matrix[i * size + j] = weights[t] * (wave(i) * wave(j) + (i == j ? 0.1 : 0));
    }

    std::vector<double> times(const std::vector<double>& x) const {
        std::vector<double> product(x.size());
        std::array<double, 36> matrix{};
        for (int t = 0; t < mesh->triangleCount(); ++t) {
            element(t, matrix.data());
            const auto global = [&](int i) { return mesh->triangles[t][i / perNode] * perNode + i % perNode; };
            for (int i = 0; i < 3 * perNode; ++i)
                for (int j = 0; j < 3 * perNode; ++j)
                    product[global(i)] += matrix[i * 3 * perNode + j] * x[global(j)];
        }
        return product;
    }
};

} // namespace

class TestLinearSolver : public QObject {
    Q_OBJECT

private slots:
    void staysExactThroughChangesRefinementAndRollback_data() {
        QTest::addColumn<bool>("frontal");
        QTest::addColumn<int>("perNode");
        for (const int perNode : {1, 2}) {
            QTest::addRow("frontal %d", perNode) << true << perNode;
            QTest::addRow("cholmod %d", perNode) << false << perNode;
        }
    }

    void staysExactThroughChangesRefinementAndRollback() {
        QFETCH(bool, frontal);
        QFETCH(int, perNode);
        const Case plate = blockCase({"mesh.max_size_mm=0.5"}).plate;
        const Outline outline = buildOutline(plate.sketch);
        const MeshPointer first = startingMesh(plate, outline);
        const auto solver =
            LinearSolverFactory(frontal ? LinearSolverKind::Frontal : LinearSolverKind::Cholmod).make(perNode);
        System system{first, perNode, {}};
        Random random(11);
        for (int round = 0; round < 40; ++round) {
            if (round == 30)
                system.mesh = first;
            else if (round % 2 == 1)
                system.mesh = refine(*system.mesh, outline, {{random.below(system.mesh->triangleCount()), 0.12, 0.6}});
            system.weights.resize(system.mesh->triangles.size(), 1);
            Flags changed(system.weights.size());
            for (int i = 0; i < 3; ++i) {
                const int t = random.below(system.mesh->triangleCount());
                system.weights[t] = random.between(0.01, 10);
                changed[t] = 1;
            }
            QVERIFY(solver->factorise(system.mesh, changed, [&](int t, double* matrix) { system.element(t, matrix); }));
            std::vector<double> expected(system.mesh->nodes.size() * perNode);
            std::ranges::generate(expected, [&] { return random.between(-1, 1); });
            // A factor may be kept in single precision, so one correction follows the solution, as in the equations.
            std::vector<double> error = expected;
            for (int pass = 0; pass < 2; ++pass) {
                std::vector<double> found = system.times(error);
                std::vector<double> beside = found;
                std::ranges::transform(beside, beside.begin(), [](double value) { return -2 * value; });
                solver->forward({beside, found});
                solver->backward(beside);
                solver->backward(found);
                QVERIFY(
                    std::ranges::equal(beside, found, [](double twice, double once) { return twice == -2 * once; }));
                std::ranges::transform(error, found, error.begin(), std::minus());
            }
            for (const double value : error)
                COMPARE_NEAR(value, 0, 1e-10);
        }
    }

    void aLocalChangeCostsLocalWorkAndAnIndefiniteOneIsReported() {
        const Case plate = blockCase({"mesh.max_size_mm=0.3"}).plate;
        System system{startingMesh(plate, buildOutline(plate.sketch)), 2, {}};
        system.weights.assign(system.mesh->triangles.size(), 1);
        const auto solver = LinearSolverFactory(LinearSolverKind::Frontal).make(2);
        Flags changed(system.weights.size());
        std::atomic<int> assembled = 0;
        const auto factorise = [&] {
            assembled = 0;
            return solver->factorise(system.mesh, changed, [&](int t, double* matrix) {
                ++assembled;
                system.element(t, matrix);
            });
        };
        QVERIFY(factorise());
        QCOMPARE(assembled.load(), system.mesh->triangleCount());
        changed[100] = 1;
        system.weights[100] = -1000;
        QVERIFY(!factorise());
        system.weights[100] = 2;
        QVERIFY(factorise());
        QVERIFY(assembled > 0 && assembled < system.mesh->triangleCount() / 50);
    }
};

QTEST_GUILESS_MAIN(TestLinearSolver)
#include "test_linear_solver.moc"
