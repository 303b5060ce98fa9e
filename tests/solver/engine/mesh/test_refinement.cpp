#include "solver/engine/mesh/bisection.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/physics/state.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

/// The place of a point in the mesh, by plain search: a triangle and the weights of its corners.
std::pair<int, std::array<double, 3>> locate(const Mesh& mesh, Point point) {
    for (int t = 0; t < mesh.triangleCount(); ++t) {
        std::array<double, 3> weights{};
        for (int k = 0; k < 3; ++k)
            weights[k] = 1.0 / 3 + dot(mesh.shape(t).gradients[k], point - mesh.centre(t));
        if (std::ranges::min(weights) >= 0)
            return {t, weights};
    }
    throw std::out_of_range("the point is not in the mesh");
}

std::vector<double> everyFieldAt(const State& state, Point point) {
    const auto [t, weights] = locate(*state.mesh, point);
    std::vector<double> values(12);
    for (int k = 0; k < 3; ++k) {
        const int n = state.mesh->triangles[t][k];
        const std::array atNode{
            state.temperature.at(n),          state.temperatureRate.at(n), state.damage.at(n),
            state.damageBefore.at(n),         state.damageRate.at(n),      state.scatter.at(n),
            state.displacement.at(n).x,       state.displacement.at(n).y,  state.displacementBefore.at(n).x,
            state.displacementBefore.at(n).y, state.velocity.at(n).x,      state.velocity.at(n).y};
        for (std::size_t i = 0; i < atNode.size(); ++i)
            values[i] += weights[k] * atNode[i];
    }
    return values;
}

} // namespace

class TestRefinement : public QObject {
    Q_OBJECT

private slots:
    void everyFieldCarriesOverExactly() {
        const Case plate = blockCase().plate;
        const Outline outline = buildOutline(plate.sketch);
        Random random(9);
        State coarse(startingMesh(plate, outline), 0);
        for (auto* field : {&coarse.temperature, &coarse.temperatureRate, &coarse.damage, &coarse.damageBefore,
                            &coarse.damageRate, &coarse.scatter})
            std::ranges::generate(*field, [&] { return random.between(0, 1); });
        for (auto* field : {&coarse.displacement, &coarse.displacementBefore, &coarse.velocity})
            std::ranges::generate(*field, [&] { return Point{random.between(0, 1), random.between(0, 1)}; });
        for (int t = 0; t < coarse.mesh->triangleCount(); ++t) {
            coarse.points[t].drive = random.between(0, 1);
            coarse.plastic[t].accumulated = random.between(0, 1);
        }
        State fine = coarse;
        for (int round = 0; round < 6; ++round)
            fine.transferTo(refine(*fine.mesh, outline, {{random.below(fine.mesh->triangleCount()), 0.3, 2}}));
        QVERIFY(fine.mesh->triangleCount() > 3 * coarse.mesh->triangleCount());
        QCOMPARE(std::ssize(fine.breaking), fine.mesh->nodeCount());
        for (int trial = 0; trial < 1000; ++trial) {
            const Point point{random.between(0, 20), random.between(0, 10)};
            const std::vector<double> before = everyFieldAt(coarse, point);
            const std::vector<double> after = everyFieldAt(fine, point);
            for (std::size_t i = 0; i < before.size(); ++i)
                COMPARE_NEAR(after[i], before[i], 1e-12);
            QVERIFY(fine.points[locate(*fine.mesh, point).first] == coarse.points[locate(*coarse.mesh, point).first]);
            QVERIFY(fine.plastic[locate(*fine.mesh, point).first] == coarse.plastic[locate(*coarse.mesh, point).first]);
        }
    }

    void theMeshStaysConformingAndOnItsCurves() {
        const Case plate =
            blockCase({"sketch.points.o.at_mm=[8,5]", R"(sketch.circles.hole={centre="o",radius_mm=3})"}).plate;
        const Outline outline = buildOutline(plate.sketch);
        Random random(10);
        MeshPointer mesh = startingMesh(plate, outline);
        for (int round = 0; round < 30; ++round) {
            const int node = mesh->boundary()[random.below(static_cast<int>(mesh->boundary().size()))].from;
            const RefinementRequest request{mesh->corners(node).front() / 3, random.between(0.1, 0.6), 1.5};
            const Point centre = mesh->centre(request.triangle);
            mesh = refine(*mesh, outline, {request});
            for (int t = 0; t < mesh->triangleCount(); ++t)
                QVERIFY(norm(mesh->centre(t) - centre) > 1.5 || std::sqrt(mesh->twiceArea(t)) <= request.size);
        }
        for (int t = 0; t < mesh->triangleCount(); ++t) {
            QVERIFY(mesh->shape(t).area > 0);
            for (int k = 0; k < 3; ++k) {
                const int other = mesh->neighbours[t][k];
                QVERIFY(other < 0 || std::ranges::count(mesh->neighbours[other], t) == 1);
                for (const int end : {mesh->triangles[t][(k + 1) % 3], mesh->triangles[t][(k + 2) % 3]})
                    QVERIFY(other < 0 || std::ranges::count(mesh->triangles[other], end) == 1);
            }
        }
        int newOnHole = 0;
        for (const Mesh::BoundaryEdge& edge : mesh->boundary()) {
            if (edge.curve != outline.find("hole"))
                continue;
            COMPARE_NEAR(norm(mesh->nodes[edge.from] - Point{8, 5}), 3, 1e-8);
            newOnHole += mesh->nodeParents[edge.from][0] >= 0 ? 1 : 0;
        }
        QVERIFY(newOnHole > 10);
    }
};

QTEST_GUILESS_MAIN(TestRefinement)
#include "test_refinement.moc"
