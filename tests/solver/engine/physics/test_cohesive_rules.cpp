// Each rule that the cohesive model adds to Wu's law has a test here, which fails without it.
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/physics/crack_model.h"
#include "solver/engine/physics/material_points.h"
#include "solver/engine/simulation/damage_momentum.h"
#include "tests/support/support.h"

#include <numeric>

using namespace platecrack;

namespace {

CaseFile barCase(const Strings& overrides) {
    return readCase(sourcePath("cases/verification/cohesive_bar.toml"), overrides);
}

/// A bar that is broken all over, and evenly strained.
struct BrokenBar {
    Case plate = barCase({"fracture.length_scale_mm=2", "mesh.max_size_mm=8"}).plate;
    State state{startingMesh(plate, buildOutline(plate.sketch)), 20};

    const MaterialPoint& after(const Tensor& strain) {
        std::ranges::fill(state.damage, 0.9);
        state.damageBefore = state.damage;
        MaterialPoints(plate).beginStep(state, 1);
        const auto model = makeCrackModel(plate, LinearSolverFactory(LinearSolverKind::Frontal));
        model->beginStep(state);
        std::vector<int> all(state.points.size());
        std::iota(all.begin(), all.end(), 0);
        for (const int t : all) {
            state.points[t].crackStrain = strain;
            state.points[t].band = model->weakening(state, t).band;
        }
        model->drive(state, all, false);
        model->solve(state);
        return state.points[0];
    }
};

} // namespace

class TestCohesiveRules : public QObject {
    Q_OBJECT

private slots:
    void aBandTurnsToRubbleOnlyOnceItHasOpenedFarBeyondItsCompression() {
        QVERIFY(!BrokenBar().after({0.01, -0.002, 0}).isRubble);
        QVERIFY(BrokenBar().after({0.1, -0.002, 0}).isRubble);
    }

    void rubbleThatHasOpenedBeyondItsRoughnessHasNoFriction() {
        const auto confinementAfter = [](double opening) {
            BrokenBar bar;
            const double size = std::sqrt(2 * bar.state.mesh->shape(0).area);
            for (const double strain : {0.1, opening / size})
                bar.after({strain, 0, 0});
            return bar.after({0.1, 0, 0}).band.confinement;
        };
        QCOMPARE(confinementAfter(1.9), confinementFor(usualCrackFriction));
        QCOMPARE(confinementAfter(2.1), 1.0);
    }

    void theErrorOfASteepTemperatureStartsNoCrack() {
        const Recording run = record(readCase(sourcePath("cases/verification/free_disc.toml"), {"time.end_s=0.2"}));
        QCOMPARE(std::ranges::max(run.frames.back()->fields.at("damage")), 0.F);
    }

    void faintDamageGathersIntoOneBandBeforeTheStepEnds() {
        const Recording run = record(barCase({"fracture.length_scale_mm=2", "mesh.size_factor=1.1"}));
        COMPARE_NEAR(run.steps.back().fractureEnergy / 19.9, 0.15, 0.015);
    }

    // Its cracks bend round the hot bore, and slide under its compression.
    void cracksUnderCompressionStayOneBandWide() {
        const CaseFile file = printedCase(
            {"parameters.length=468.8", "parameters.half_width=108.7", "parameters.bore_x=199.9",
             "parameters.bore_radius=21.3", "parameters.short_end_half_width=43.7",
             "parameters.long_end_half_width=43.2", "conditions.frame.type=contact", "plate.thickness_mm=40",
             "time={end_s=20}", "fracture={model='cohesive',strength_scatter=0.2,scatter_length_mm=8,scatter_seed=24}",
             "materials.refractory.tensile_strength_MPa=[[20,17.0],[1200,11.7]]"});
        const Recording run = record(file);
        QVERIFY(run.steps.back().cracks.size() >= 3);
        const std::vector<Point>& nodes = run.frames.back()->mesh->nodes;
        const std::vector<float>& damage = run.frames.back()->fields.at("damage");
        for (std::size_t broken = 0; broken < nodes.size(); ++broken) {
            double depth = damage[broken] > 0.7 ? infinity : 0;
            for (std::size_t other = 0; other < nodes.size() && depth > 0; ++other)
                depth = damage[other] > 0.7 ? depth : std::min(depth, norm(nodes[other] - nodes[broken]));
            COMPARE_NEAR(depth, 0, 1.2 * file.plate.fracture.lengthScale);
        }
    }

    void theTangentStiffensBeforeTheFacesTouch() {
        const auto stiffness = [](double gap) {
            const Elasticity elasticity(0.2, Plane::Stress);
            return respond({1e6, 0.5}, elasticity, 5e4, elasticity.completed({0.1, -0.05 + gap, 0})).tangent.yy;
        };
        QVERIFY(stiffness(1e-5) > 1000 * stiffness(0.05));
    }

    void shutFacesBearPressureWithoutConfinement() {
        const Elasticity elasticity(0.2, Plane::Stress);
        Stiffness tangent;
        QVERIFY(!bearingOfFaces({1, 0}, elasticity, 5e4, {1e-4, -0.01, 0.1}, tangent));
        const Tensor stress =
            elasticity.stress(bearingOfFaces({1, 0}, elasticity, 5e4, {-1e-3, 0.1, 0}, tangent).value(), 5e4);
        COMPARE_NEAR(stress.xx, -50, 1e-9);
        COMPARE_NEAR(std::hypot(stress.yy, stress.xy, stress.zz), 0, 1e-9);
    }

    void steadyGrowthGetsMomentumAndASwingIsHalved() {
        State state = BrokenBar().state;
        DamageMomentum momentum(1);
        for (const double damage : {0.1, 0.2}) {
            std::ranges::fill(state.damage, damage);
            momentum.push(state);
        }
        COMPARE_NEAR(state.damage[0], 0.25, 1e-12);
        std::ranges::fill(state.damage, 0.15);
        momentum.damp(state);
        COMPARE_NEAR(state.damage[0], 0.2, 1e-12);
        QCOMPARE(state.damageBefore[0], 0.0);
        for (MaterialPoint& point : state.points)
            point.isRubble = true;
        momentum.damp(state);
        COMPARE_NEAR(state.damageBefore[0], 0.2, 1e-12); // Amid rubble, it cannot swing back.
    }
};

QTEST_GUILESS_MAIN(TestCohesiveRules)
#include "test_cohesive_rules.moc"
