#include "solver/engine/material/return_mapping.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/physics/equilibrium.h"
#include "solver/engine/physics/material_points.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

Recording runBlock(Strings changes, const Strings& more = {}) {
    changes.insert(changes.begin(), {"fracture.enabled=false", "plasticity.enabled=false"});
    changes.insert(changes.end(), more.begin(), more.end());
    return record(blockCase(changes));
}

/// The largest difference of a field from a function of place.
double errorOf(const Frame& frame, const char* field, const std::function<double(Point)>& exact) {
    double error = 0;
    for (int node = 0; node < frame.mesh->nodeCount(); ++node)
        error = std::max(error, std::abs(frame.fields.at(field)[node] - exact(frame.mesh->nodes[node])));
    return error;
}

double errorOf(const Frame& frame, const char* field, double exact) {
    return errorOf(frame, field, [=](Point) { return exact; });
}

const Strings rollers{R"(conditions.wall={type="roller",edges="left"})",
                      R"(conditions.floor={type="roller",edges="bottom"})"};

} // namespace

class TestEquilibrium : public QObject {
    Q_OBJECT

private slots:
    void passesThePatchTest() {
        for (const bool planeStrain : {false, true}) {
            const Recording run =
                runBlock(rollers, {R"(conditions.pull={type="pressure",edges="right",pressure_MPa=-10})",
                                   R"(conditions.push={type="pressure",edges="top",pressure_MPa="4*t"})",
                                   "mesh.zones.uneven={from_mm=[7,3],size_mm=0.3}", "mesh.growth=0.6",
                                   planeStrain ? "mechanics.plane=strain" : "mechanics.plane=stress"});
            const Frame& frame = *run.frames.back();
            const double across = planeStrain ? 0.25 * (10 - 4) : 0;
            COMPARE_NEAR(errorOf(frame, "stress_xx", 10), 0, 1e-5);
            COMPARE_NEAR(errorOf(frame, "stress_yy", -4), 0, 1e-5);
            COMPARE_NEAR(errorOf(frame, "stress_xy", 0), 0, 1e-5);
            COMPARE_NEAR(errorOf(frame, "pressure", -(6 + across) / 3), 0, 1e-5);
            COMPARE_NEAR(errorOf(frame, "displacement_x",
                                 [&](Point p) { return p.x * (10 - 0.25 * (across - 4)) / (5e4 * degradation(0)); }),
                         0, 1e-9);
            COMPARE_NEAR(norm(run.steps.back().reactions.at("wall") - Point{-100, 0}), 0, 1e-8);
            COMPARE_NEAR(norm(run.steps.back().reactions.at("floor") - Point{0, 80}), 0, 1e-8);
            QVERIFY(run.warnings.empty());
        }
    }

    void rollersWorkOnInclinedEdges() {
        const Recording run = runBlock(
            rollers, {"sketch.points.b.at_mm=[16,12]", "sketch.points.c.at_mm=[10,20]", "sketch.points.d.at_mm=[-6,8]",
                      R"(conditions.pull={type="pressure",edges="right",pressure_MPa=-10})"});
        COMPARE_NEAR(errorOf(*run.frames.back(), "stress_xy", 10 * 0.8 * 0.6), 0, 1e-5);
        COMPARE_NEAR(norm(run.steps.back().reactions.at("wall") - Point{-80, -60}), 0, 1e-8);
    }

    void expandsFreelyWithoutStress() {
        for (const Strings& supports : {Strings{}, Strings{rollers[0]}, rollers}) {
            const Recording run = runBlock({"fracture.enabled=true", "plasticity.enabled=true", "heat.steady=true",
                                            R"(conditions.oven={type="temperature",edges="top",temperature_C=1020})"},
                                           supports);
            const Frame& frame = *run.frames.back();
            for (const char* field : {"stress_xx", "stress_yy", "stress_xy", "damage", "plastic_strain"})
                COMPARE_NEAR(errorOf(frame, field, 0), 0, 1e-7);
            const auto moved = [&](Point p) {
                return p + Point{frame.sample("displacement_x", p).value(), frame.sample("displacement_y", p).value()};
            };
            COMPARE_NEAR(norm(moved({20, 0}) - moved({0, 0})), 20 * (1 + 6e-6 * 1000), 2e-4);
            QCOMPARE(run.warnings.size(), supports.size() == 2 ? 0U : 1U);
        }
    }

    void aPlateThatIsPushedAwayFails() {
        QVERIFY_THROWS_EXCEPTION(RunError,
                                 runBlock({R"(conditions.push={type="pressure",edges="top",pressure_MPa=1})"}));
    }

    void creepsAtThePerzynaRate() {
        // Under 120 MPa of compression F is 4.28579 and its gradient (−0.312382, 1.075344, 1.075344).
        const Recording run =
            runBlock(rollers, {"plasticity.enabled=true", "time.adaptive=false",
                               R"(conditions.push={type="pressure",edges="right",pressure_MPa=120})"});
        const double flow = 5e6 * 1e-6 / square(350) * 0.75 * 4.28579; // The first step has no flow.
        COMPARE_NEAR(errorOf(*run.frames.back(), "plastic_strain", flow * std::hypot(0.312382, 1.075344, 1.075344)), 0,
                     1e-4 * flow);
        COMPARE_NEAR(run.frames.back()->sample("displacement_x", {20, 5}).value(), -20 * (120 / 5e4 + 0.312382 * flow),
                     1e-6);
    }

    void tensionDoesNotFlow() {
        const Recording run =
            runBlock(rollers, {"plasticity.enabled=true",
                               R"(conditions.pull={type="pressure",edges="right",pressure_MPa=-14})"});
        QCOMPARE(errorOf(*run.frames.back(), "plastic_strain", 0), 0.0);
    }

    void theFlowRulesHaveTheirOrders() {
        for (const auto& [rule, order] : {std::pair("backward_euler", 1), std::pair("trapezoidal", 2)}) {
            std::vector<double> forces;
            for (const char* step : {"0.1", "0.05", "0.025"}) {
                const Recording run = runBlock(
                    rollers, {"plasticity.enabled=true", "time.adaptive=false", "mesh.max_size_mm=10",
                              std::string("plasticity.flow_rule=") + rule, std::string("time.max_step_s=") + step,
                              // The yield point, 105.9983 MPa, is reached at the end of a step.
                              R"(conditions.push={type="displacement",edges="right",x_mm="-0.04239932*t/0.4"})"});
                forces.push_back(run.steps.back().reactions.at("push").x);
            }
            COMPARE_NEAR(std::log2((forces[0] - forces[1]) / (forces[1] - forces[2])), order, 0.15);
        }
    }

    // A crack that closes leaves such a start: stiff triangles with strains far beyond yield.
    void flowIsFoundFromAStartWithLargeOverlaps() {
        const Case plate =
            blockCase({rollers[0], rollers[1], "materials.brick.flow.fluidity_Pa_s=5e11", "mesh.max_size_mm=0.5",
                       R"(conditions.push={type="displacement",edges="right",x_mm=-0.048})"})
                .plate;
        const Outline outline = buildOutline(plate.sketch);
        const MeshPointer mesh = startingMesh(plate, outline);
        const MaterialPoints points(plate);
        const LinearSolverFactory solvers(plate.solver.linearSolver);
        const std::unique_ptr<CrackModel> cracking = makeCrackModel(plate, solvers);
        Equilibrium equilibrium(plate, outline, mesh, *cracking, solvers);
        State start(mesh, plate.heat.initialTemperature);
        points.scatter(start, 0);
        points.beginStep(start, 1);
        const double elastic = equilibrium.solve(start, {}, 1e-7);
        const FlowWeights weights = points.beginStep(start, 1);
        const double relaxed = equilibrium.solve(start, weights, 1e-7);
        QVERIFY(relaxed < 0.9 * elastic);
        for (unsigned seed = 0; seed < 5; ++seed) {
            Random random(seed);
            State state = start;
            for (Point& moved : state.displacement)
                moved += {random.between(-50, 50), random.between(-50, 50)};
            COMPARE_NEAR(equilibrium.solve(state, weights, 1e-7), relaxed, 1e-5 * relaxed);
        }
    }

    void aClosedCrackCarriesCompressionInFull() {
        for (const bool closure : {true, false}) {
            const Recording run = runBlock(
                rollers, {"fracture.enabled=true", "time.adaptive=false", "mesh.adaptive=false",
                          closure ? "fracture.crack_closure=true" : "fracture.crack_closure=false",
                          R"(conditions.grip={type="displacement",edges="right",x_mm=[[0.25,0.012],[0.5,-0.004]]})"});
            const double damage = run.frames.back()->sample("damage", {10, 5}).value();
            QVERIFY(damage > 0.1);
            COMPARE_NEAR(run.steps.back().reactions.at("grip").x, -100 * (closure ? 1 : degradation(damage)), 0.05);
        }
    }
};

QTEST_GUILESS_MAIN(TestEquilibrium)
#include "test_equilibrium.moc"
