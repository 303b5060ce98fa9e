#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/simulation/simulation.h"
#include "solver/engine/simulation/staggered_step.h"
#include "solver/engine/simulation/stall_detector.h"
#include "solver/engine/simulation/step_control.h"
#include "tests/support/support.h"

#include <omp.h>

using namespace platecrack;

namespace {

/// A notched block that is pulled until it breaks, while one edge is heated.
CaseFile notchedCase(Strings changes = {}) {
    changes.insert(changes.begin(),
                   {"sketch.points.o.at_mm=[10,5]", R"(sketch.circles.hole={centre="o",radius_mm=1.5})",
                    R"(conditions.wall={type="roller",edges="left"})", "fracture.length_scale_mm=0.4",
                    R"(conditions.grip={type="displacement",edges="right",x_mm="0.002*t"})",
                    R"(conditions.flame={type="heat_flux",edges="top",flux_W_m2=2e4})", "time.end_s=20",
                    "time.max_step_s=4"});
    return blockCase(changes);
}

} // namespace

class TestStepping : public QObject {
    Q_OBJECT

private slots:
    void writingADefaultOfTimeChangesNoStep() {
        const auto times = [](Strings changes) {
            changes.insert(changes.end(), {"solver.quality=draft", "time.end_s=30"});
            std::vector<double> found;
            for (const StepReport& step : record(refractoryCase(changes)).steps)
                found.push_back(step.time);
            return found;
        };
        QCOMPARE(times({"time.crack_resolution_s=0.25"}), times({}));
    }

    void aShockNeverOvershootsWhateverTheStep() {
        for (const char* step : {"0.02", "0.2", "2", "20"}) {
            const Recording run =
                record(printedCase({"mechanics.enabled=false", "time.adaptive=false",
                                    std::string("time.max_step_s=") + step, std::string("time.end_s=6*") + step}));
            double last = 0;
            for (const FramePointer& frame : run.frames) {
                const double hottest = std::ranges::max(frame->fields.at("temperature"));
                QVERIFY2(hottest > last && hottest < 1560, step);
                last = hottest;
            }
        }
    }

    void aRejectedStepLeavesNoTrace() {
        const Case plate = notchedCase({"solver.damage_tolerance=1e-7", "solver.energy_tolerance=1e-7"}).plate;
        const Outline outline = buildOutline(plate.sketch);
        const MeshPointer mesh = startingMesh(plate, outline);
        const auto afterTwoSteps = [&](bool withRejection) {
            Recording recording;
            StaggeredStep step(plate, outline, mesh, recording);
            State state = step.initialState();
            step.advance(state, 1, false);
            if (State trial = state; withRejection) {
                const bool rejected = step.advance(trial, 20, false).rejected;
                if (!rejected || trial.mesh == state.mesh || !recording.frames.empty())
                    throw std::logic_error("the long step should refine, be rejected and show no frame");
            }
            step.advance(state, 2, false);
            return state;
        };
        const State direct = afterTwoSteps(false);
        const State retried = afterTwoSteps(true);
        QVERIFY(retried.mesh == direct.mesh);
        QVERIFY(retried.breaking == direct.breaking);
        // The two differ only in the factors that precondition them, and so by the solvers' tolerances.
        COMPARE_NEAR(retried.heatSupplied, direct.heatSupplied, 1e-9 * direct.heatSupplied);
        for (int node = 0; node < mesh->nodeCount(); ++node) {
            COMPARE_NEAR(retried.temperature[node], direct.temperature[node], 1e-9);
            COMPARE_NEAR(retried.damage[node], direct.damage[node], 1e-7);
            COMPARE_NEAR(norm(retried.displacement[node] - direct.displacement[node]), 0, 1e-9);
        }
        for (int t = 0; t < mesh->triangleCount(); ++t) {
            COMPARE_NEAR(retried.points[t].drive, direct.points[t].drive, 1e-6);
            COMPARE_NEAR(retried.plastic[t].accumulated, direct.plastic[t].accumulated, 1e-12);
        }
    }

    void aRunWithRejectionsMatchesOneWithItsAcceptedStepsAlone() {
        const CaseFile file = notchedCase({"solver.damage_tolerance=0.002"});
        const Recording run = record(file);
        const Outline outline = buildOutline(file.plate.sketch);
        Recording unused;
        StaggeredStep step(file.plate, outline, startingMesh(file.plate, outline), unused);
        State state = step.initialState();
        int rejections = 0;
        for (const StepReport& accepted : run.steps) {
            rejections += accepted.rejections;
            const StepReport direct = step.advance(state, accepted.time, true).report;
            if (!accepted.cracks.empty()) {
                QVERIFY(accepted.step <= 0.25 + 1e-9);
                COMPARE_NEAR(direct.fractureEnergy, accepted.fractureEnergy, 0.02 * accepted.fractureEnergy);
                break;
            }
            QCOMPARE(direct.nodes, accepted.nodes);
            COMPARE_NEAR(direct.elasticEnergy, accepted.elasticEnergy, 1e-3 * accepted.elasticEnergy);
        }
        QVERIFY(rejections > 0);
    }

    void everyModelBreaksTheBlockWithDamageInBounds_data() {
        QTest::addColumn<QString>("choice");
        for (const char* choice :
             {"fracture.model=AT2", "fracture.model=AT1", "fracture.driving_force=volumetric_deviatoric",
              "fracture.driving_force=star_convex", "fracture.driving_force=no_tension",
              "fracture.driving_force=principal_stress", "fracture.scatter_J_m2=20", "mechanics.plane=strain",
              "plasticity.flow_rule=trapezoidal", "solver.linear_solver=cholmod", "time.crack_resolution_s=1e-6"})
            QTest::newRow(choice) << choice;
    }

    void everyModelBreaksTheBlockWithDamageInBounds() {
        QFETCH(QString, choice);
        const Recording run = record(notchedCase({choice.toStdString()}));
        for (const FramePointer& frame : run.frames)
            QVERIFY(std::ranges::all_of(frame->fields.at("damage"), [](float d) { return d >= 0 && d <= 1; }));
        QCOMPARE(run.steps.back().cracks.size(), 2U);
        for (const Crack& crack : run.steps.back().cracks) {
            COMPARE_NEAR(norm(crack.origin - Point{10, 5}), 1.5, 0.5);
            COMPARE_NEAR(crack.length, 3.5, 0.6);
        }
        QVERIFY(run.steps.back().reactions.at("grip").x < 30);
    }

    void at1LeavesTheElasticRangeUndamaged() {
        const Recording run = record(notchedCase({"fracture.model=AT1"}));
        QCOMPARE(std::ranges::max(run.frames[3]->fields.at("damage")), 0.0F);
        QCOMPARE(run.frames.back()->sample("damage", {2, 5}).value(), 0.0);
    }

    void theResultDoesNotDependOnTheThreads() {
        std::vector<FramePointer> last;
        for (const int threads : {1, 2, 2, 3}) {
            omp_set_num_threads(threads);
            last.push_back(record(notchedCase({"mesh.max_size_mm=0.6"})).frames.back());
            QVERIFY(last.back()->fields == last.front()->fields);
        }
        omp_set_num_threads(2);
    }

    void aStopInsideACracksStepEndsTheRunAtOnce() {
        struct Stopper : Recording {
            std::stop_source source;
            int afterwards = 0;
            void iterated(const IterationReport& report) override {
                afterwards += source.stop_requested() ? 1 : 0;
                if (report.crackRunning)
                    source.request_stop();
            }
        } stopper;
        QVERIFY_THROWS_EXCEPTION(Interrupted, simulate(notchedCase().plate, stopper, stopper.source.get_token()));
        QCOMPARE(stopper.afterwards, 0);
        QVERIFY(stopper.frames.size() > 5);
    }

    void stepsLandOnTheCornersOfTablesAndCloseInOnAnEvent() {
        StepControl control(
            blockCase({"time.end_s=100", "time.max_step_s=8",
                       R"(conditions.hot={type="temperature",edges="top",temperature_C=[[0,20],[33.3,900]]})"})
                .plate);
        std::vector<double> times{0};
        constexpr double event = 61.7;
        while (!control.finished()) {
            const bool passes = times.back() < event && control.target() >= event;
            if (passes && !control.mayCrack()) {
                control.reject();
                continue;
            }
            QVERIFY(control.target() - times.back() <= (passes ? 0.25 : 8) + 1e-9);
            times.push_back(control.target());
            control.accept(0, passes ? StepControl::Event::NewCrack : StepControl::Event::None);
        }
        QCOMPARE(std::ranges::count(times, 33.3), 1);
        QCOMPARE(times.back(), 100.0);
        QVERIFY(times.size() < 35);
    }

    void oldCracksThatKeepRunningDoNotKeepTheStepsShort() {
        StepControl control(blockCase({"time.end_s=100", "time.max_step_s=4"}).plate);
        int tries = 0;
        for (; !control.finished(); ++tries) {
            if (control.mayCrack())
                control.accept(0, StepControl::Event::OldCracksRan);
            else
                control.reject();
        }
        QVERIFY(tries < 50);
    }

    void theLaterHeatsOfACrackedPlateTakeLongerSteps() {
        StepControl control(readCase(sourcePath("cases/verification/ladle_plate.toml")).plate);
        control.timeRoughly();
        std::map<int, int> steps;
        for (double time = 0; !control.finished(); ++steps[static_cast<int>((time - 1e-6) / 5700)]) {
            QVERIFY(time > 120 || !control.strides());
            const double step = control.target() - time;
            time = control.target();
            control.accept(square(step / (std::fmod(time, 5700) + 1)), StepControl::Event::None);
        }
        QVERIFY(steps[1] < 0.8 * steps[0] && steps[3] == steps[1]);
    }

    void aCycleIsAStallAndSlowGrowthOrRetreatIsNot() {
        StallDetector cycling(0.005, true);
        StallDetector growing(0.005, true);
        StallDetector retreating(0.005, true);
        for (int i = 0; i < 100; ++i) {
            cycling.observe({0.5 + 0.2 * (i % 3), 0.1});
            growing.observe({0.005 * i, 0.1});
            retreating.observe({0.9 - 0.005 * i, 0.1});
        }
        QVERIFY(cycling.stalled());
        QVERIFY(!growing.stalled() && !retreating.stalled());
    }
};

QTEST_GUILESS_MAIN(TestStepping)
#include "test_stepping.moc"
