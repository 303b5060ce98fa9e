#include "solver/case/model/length_scale.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/physics/crack_model.h"
#include "solver/engine/simulation/crack_extraction.h"
#include "solver/engine/simulation/crack_gauging.h"
#include "solver/engine/simulation/crazing.h"
#include "solver/platform/files.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_reader.h"
#include "tests/support/support.h"

#include <QTemporaryDir>

using namespace platecrack;
namespace fs = std::filesystem;

namespace {

CaseFile barCase(const Strings& overrides) {
    return readCase(sourcePath("cases/verification/cohesive_bar.toml"), overrides);
}

struct Found {
    std::vector<Crack> cracks;
    std::vector<Crazing> crazing;
};

/// In a block of 60 × 30 mm. Each line has broken in a step of its own, and has a band as wide as ℓ makes it.
Found foundIn(const std::vector<std::array<Point, 2>>& lines, double lengthScale) {
    static const Case plate = blockCase({"parameters.width=60", "mesh.max_size_mm=0.4", "fracture.model=cohesive",
                                         "materials.brick.tensile_strength_MPa=5"})
                                  .plate;
    static const Outline outline = buildOutline(plate.sketch);
    static const MeshPointer mesh = startingMesh(plate, outline);
    State state(mesh, 0);
    for (const auto [from, to] : lines) {
        ++state.time;
        for (int node = 0; node < mesh->nodeCount(); ++node) {
            const double distance = distanceToSegment(mesh->nodes[node], from, to);
            state.damage[node] = std::max(state.damage[node], 1 - distance / (1.5 * lengthScale));
            if (distance < 0.35 && state.breaking[node].time == infinity) {
                state.breaking[node] = {state.time, 1000 * state.time + norm(mesh->nodes[node] - from)};
                state.opening[node] = state.widestOpening[node] = 0.1 * state.time;
            }
        }
    }
    CrackRule rule = crackRuleOf(plate, outline);
    rule.lengthScale = lengthScale;
    Found found{extractCracks(state, rule), {}};
    gaugeCracks(found.cracks, state, 1);
    found.crazing = findCrazing(state, found.cracks, rule);
    return found;
}

} // namespace

class TestCohesiveCracks : public QObject {
    Q_OBJECT

private slots:
    void whatCountsDoesNotDependOnTheLengthScale_data() {
        QTest::addColumn<double>("length");
        QTest::newRow("fine") << 0.5;
        QTest::newRow("coarse") << 3.0;
    }

    void whatCountsDoesNotDependOnTheLengthScale() {
        QFETCH(double, length);
        const Found mark = foundIn({{{{20, 10}, {20, 18}}}}, length);
        QVERIFY(mark.cracks.empty() && mark.crazing.size() == 1 && !mark.crazing[0].isRim);

        const Found crack = foundIn({{{{20, 10}, {20, 22}}}}, length);
        QVERIFY(crack.cracks.size() == 1 && crack.crazing.empty());
        COMPARE_NEAR(crack.cracks[0].opening(), 0.1, 1e-12);

        QCOMPARE(foundIn({{{{20, 20}, {20, 0}}}}, length).cracks.at(0).path.back().y, 0.0);
        COMPARE_NEAR(foundIn({{{{20, 20}, {20, 1.5}}}}, length).cracks.at(0).path.back().y, 1.5, 0.4);

        const Found rim = foundIn({{{{5, 0.5}, {55, 0.5}}}}, length);
        QVERIFY(rim.cracks.empty() && rim.crazing.size() == 1 && rim.crazing[0].isRim);
        COMPARE_NEAR(rim.crazing[0].length, 50, 3 * length + 1);

        const Found met = foundIn({{{{10, 8}, {50, 8}}}, {{{30, 25}, {30, 8}}}}, length);
        QCOMPARE(met.cracks.size(), 2U);
        COMPARE_NEAR(met.cracks[0].distanceTo(met.cracks[1].path.back()), 0, 1e-9);
        QCOMPARE(foundIn({{{{10, 15}, {28, 15}}}, {{{50, 15}, {30, 15}}}}, length).cracks.size(), 2U);
    }

    void aCrackThroughANarrowBarCountsAndKeepsItsWidestOpening() {
        const Recording run =
            record(barCase({"parameters.width=6", "fracture.length_scale_mm=1.5", "time.end_s=4",
                            "time.max_step_s=0.05", "conditions.grip.x_mm=[[0,0],[2,0.03],[3,0.4],[4,0.1]]"}));
        QCOMPARE(run.steps.back().cracks.size(), 1U);
        const Crack& crack = run.steps.back().cracks[0];
        COMPARE_NEAR(crack.opening(), 0.4, 0.01);
        COMPARE_NEAR(std::ranges::min(crack.openings), 0.4, 0.02);
        QCOMPARE(crack.openingHistory.front().x, crack.onset);
        COMPARE_NEAR(std::ranges::max(crack.openingHistory, {}, &Point::y).x, 3, 1e-9);
        COMPARE_NEAR(crack.openingHistory.back().y, 0.1, 0.005);
    }

    void aBarThatIsFreeSidewaysBearsPressureAgain_data() {
        QTest::addColumn<int>("width");
        QTest::addColumn<QString>("closing");
        QTest::newRow("narrow, pressed straight through") << 6 << "[6,-0.02]";
        QTest::newRow("wider, pressed straight through") << 14 << "[6,-0.02]";
        QTest::newRow("after a rest") << 6 << "[4.5,0],[5.5,0],[6,-0.02]";
    }

    void aBarThatIsFreeSidewaysBearsPressureAgain() {
        QFETCH(int, width);
        QFETCH(QString, closing);
        const Recording run = record(barCase(
            {"parameters.width=" + std::to_string(width), "parameters.length=40", "parameters.waist=0.2",
             "fracture.length_scale_mm=2", "fracture.strength_scatter=0.1", "time.end_s=6", "time.max_step_s=0.1",
             "conditions.grip.x_mm=[[0,0],[2,0.03],[3,0.15],[4,1]," + closing.toStdString() + "]"}));
        QCOMPARE(run.steps.back().cracks.size(), 1U);
        // The rubble and its faces both bear, so about ℓ of the bar has up to twice its modulus.
        const double stiffness = run.steps.back().reactions.at("grip").x / (width - 0.2) / (-50e3 * 0.02 / 40);
        QVERIFY2(stiffness > 0.98 && stiffness < 40 / (40 - 2 / 2.0), qPrintable(QString::number(stiffness)));
    }

    void aLaterCrackThatGrowsSlowlyIsTimedWithinItsStep() {
        const CaseFile file = barCase({});
        const Outline outline = buildOutline(file.plate.sketch);
        State state(startingMesh(file.plate, outline), 20);
        for (MaterialPoint& point : state.points)
            std::tie(point.toughness, point.strength) = std::pair(0.2, 10); // It is a crack from 0.01 mm on.
        state.time = 50;
        std::ranges::copy(std::array{0.004, 0.0, 0.0}, state.widestOpening.begin());
        std::ranges::copy(std::array{0.012, 0.04, 0.009}, state.opening.begin());
        makeCrackModel(file.plate, LinearSolverFactory(LinearSolverKind::Frontal))->endStep(state, 2);
        COMPARE_NEAR(state.breaking[0].time, 49.5, 1e-9);
        COMPARE_NEAR(state.breaking[1].time, 48.5, 1e-9);
        QCOMPARE(state.breaking[2].time, infinity);
    }

    // Triangles follow their tangents within a step. None may be left behind at its end, however small the load.
    void smallChangesOfStressReachEveryTriangle() {
        const auto stresses = [](const char* cracking) {
            return record(
                       barCase({cracking, "conditions.grip.x_mm='2e-5*t^2'", "time.end_s=1", "time.max_step_s=0.25"}))
                .frames.back()
                ->fields.at("stress_xx");
        };
        const std::vector<float> elastic = stresses("fracture.enabled=false");
        const std::vector<float> cohesive = stresses("fracture.enabled=true");
        QCOMPARE(cohesive.size(), elastic.size());
        for (std::size_t node = 0; node < elastic.size(); ++node)
            COMPARE_NEAR(cohesive[node], elastic[node], 1e-4 * elastic[node]);
    }

    void theFirstFrameHasItsCrackLoad() {
        const Recording run = record(barCase({"conditions.grip.x_mm=0.008", "time.end_s=0.025"}));
        COMPARE_NEAR(run.frames.front()->sample("crack_load", {10, 10}).value(), 50e3 * 0.008 / 80 / 9, 0.005);
    }

    void aLongHistoryIsThinnedButKeepsItsShape() {
        const auto openingAt = [](double time) { return 1 + std::sin(time / 100) + (time == 777 ? 3 : 0); };
        std::vector<Point> history;
        for (int time = 1; time <= 3000; ++time)
            extendHistory(history, {double(time), openingAt(time)});
        QCOMPARE(history.size(), mostHistoryPoints);
        std::vector<Table::Row> rows(history.size());
        std::ranges::transform(history, rows.begin(), [](Point point) { return Table::Row{point.x, point.y}; });
        const Table thinned(rows);
        for (int time = 1; time <= 3000; ++time)
            COMPARE_NEAR(thinned.at(time), openingAt(time), 0.01);
    }

    void aCrackOnASymmetryLineCountsBothItsFaces() {
        const Recording run =
            record(barCase({"fracture.length_scale_mm=2", "conditions.wall.type=symmetry", "parameters.waist=0.5",
                            "sketch.points.a.at_mm=[0,1]", "sketch.points.f.at_mm=[0,19]", "time.max_step_s=0.1"}));
        QCOMPARE(run.steps.back().cracks.size(), 1U);
        COMPARE_NEAR(run.steps.back().cracks[0].opening(), 2, 0.1);
    }

    void theLengthScaleStaysWithinTheLaw() {
        const Strings strong{"materials.refractory.tensile_strength_MPa=16"};
        // E Gf / ft² is least at 1200 °C and at the top of the scatter: 20000 × 0.1 / 19.2².
        COMPARE_NEAR(cohesiveLengthBound(refractoryCase(strong).plate), 0.33 * 5.4253, 1e-3);
        QCOMPARE(refractoryCase(strong).plate.fracture.lengthScale, 1.7);
        QCOMPARE(refractoryCase({}).plate.fracture.lengthScale, 2.8);
        const CaseFile reduced = refractoryCase({strong[0], "fracture.length_scale_mm=3"});
        QCOMPARE(reduced.plate.fracture.lengthScale, 1.7);
        VERIFY_CONTAINS(reduced.doubts.at(0).message, "uses 1.7 mm");
        const CaseFile linear = refractoryCase({strong[0], "fracture.length_scale_mm=3", "fracture.softening=linear"});
        QVERIFY(linear.doubts.empty() && linear.plate.fracture.lengthScale == 3);
        VERIFY_CONTAINS(refusalOf([] { blockCase({"fracture.model=cohesive"}); }), "tensile_strength_MPa");
    }

    void anOpenCrackHindersHeatByItsConductance() {
        for (const char* length : {"fracture.length_scale_mm=1.5", "fracture.length_scale_mm=3"}) {
            const Recording run = record(
                barCase({length, "time.max_step_s=0.1", "heat={steady=true,crack_conductance_W_m2K=100}",
                         "materials.refractory.conductivity_W_mK=8", "materials.refractory.thermal_expansion_per_K=0",
                         "conditions.cold={type='temperature',edges='left',temperature_C=20}",
                         "conditions.warm={type='heat_flux',edges='right',flux_W_m2=1000}"}));
            // The bar and the crack each resist with 0.01 m²K/W.
            COMPARE_NEAR(run.frames.back()->sample("temperature", {80, 10}).value(), 40, 0.6);
        }
    }

    void theFirstFrameIsInEquilibrium() {
        const Recording run = record(readCase(sourcePath("tests/fixtures/faults/prestress.toml")));
        COMPARE_NEAR(run.frames.front()->sample("stress_xx", {50, 10}).value(), 35, 1e-3);
    }

    void aStoredCheckpointOfFormat4ResumesLikeAnUnbrokenRun() {
        const QTemporaryDir scratch;
        const fs::path root = scratch.path().toStdString();
        const fs::path stored = sourcePath("tests/fixtures/format_4/resumable");
        Observer quiet;
        const CaseFile longer = readCase(stored / "case.toml", {"time.end_s=7"});
        const Summary unbroken = runAndRecord(longer, {root / "unbroken", 1, {}, false}, quiet);
        fs::copy(stored, root / "resumed", fs::copy_options::recursive);
        const Summary resumed = runAndRecord(longer, {root / "resumed", 1, {}, true}, quiet);
        QCOMPARE(resumed.cracks.size(), 1U);
        QCOMPARE(resumed.cracks[0].onset, unbroken.cracks.at(0).onset);
        const auto pressure = [&](const char* run) { return readHistory(root / run).at("reaction_grip_x_N_mm").at(6); };
        COMPARE_NEAR(pressure("resumed"), pressure("unbroken"), 1);
        QVERIFY(pressure("resumed") < 0.9 * -50e3 * 0.01 / 20 * 5.5);
    }

    void aStoredCheckpointOfFormat2Resumes() {
        const QTemporaryDir scratch;
        const fs::path root = scratch.path().toStdString();
        const fs::path stored = sourcePath("tests/fixtures/format_2/resumable");
        Observer quiet;
        const CaseFile longer = readCase(stored / "case.toml", {"time.end_s=7"});
        const Summary unbroken = runAndRecord(longer, {root / "unbroken", 2, {}, false}, quiet);
        fs::copy(stored, root / "resumed", fs::copy_options::recursive);
        const Summary resumed = runAndRecord(longer, {root / "resumed", 1, {}, true}, quiet);
        QVERIFY(resumed.status == RunStatus::Finished);
        QCOMPARE(resumed.cracks.size(), 1U);
        COMPARE_NEAR(resumed.cracks[0].opening(), readSummary(stored).cracks.at(0).opening(), 0.003);
        QCOMPARE(resumed.cracks[0].openingHistory.size(), unbroken.cracks.at(0).openingHistory.size());
        QCOMPARE(resumed.cracks[0].onset, unbroken.cracks[0].onset);
        const std::vector<double> forces = readHistory(root / "resumed").at("reaction_grip_x_N_mm");
        COMPARE_NEAR(forces.at(5), 0, 0.5); // Still broken when it has just shut, and then pressed.
        COMPARE_NEAR(forces.at(6) / (-50e3 * 0.01 / 20 * 5.5), 1, 0.05); // Of the sound bar, at its mean width.
    }

    void resumingAndThreadsChangeNoBit() {
        const QTemporaryDir scratch;
        const fs::path root = scratch.path().toStdString();
        const CaseFile file = refractoryCase(
            {"solver.quality=draft", "mesh.size_factor=2", "time.end_s=10", "fracture.length_scale_mm=4"});
        struct Stopper : Observer {
            std::stop_source source;
            int iterations = 0; ///< The first checkpoint comes after 100.
            void stepped(const StepReport& report) override {
                if (iterations >= 100 && !report.cracks.empty() && report.time > report.cracks[0].onset + 0.5)
                    source.request_stop();
                iterations += report.iterations;
            }
        } stopper;
        Observer quiet;
        const Summary whole = runAndRecord(file, {root / "whole", 2, {}, false}, quiet);
        QVERIFY(runAndRecord(file, {root / "parts", 1, stopper.source.get_token(), false}, stopper).status ==
                RunStatus::Stopped);
        QVERIFY(fs::exists(root / "parts/checkpoint.bin"));
        const Summary parts = runAndRecord(file, {root / "parts", 1, {}, true}, quiet);
        const std::string last = frameFile(whole.frames.size() - 1);
        QVERIFY(contentOf(root / "parts" / last) == contentOf(root / "whole" / last));
        QVERIFY(parts.cracks.at(0).openingHistory == whole.cracks.at(0).openingHistory);
    }
};

QTEST_GUILESS_MAIN(TestCohesiveCracks)
#include "test_cohesive_cracks.moc"
