// Answers that must not depend on the step, the grade or the way in which a value is written.
#include "solver/engine/physics/crack_opening.h"
#include "solver/engine/simulation/step_control.h"
#include "solver/support/text.h"
#include "tests/support/support.h"

#include <fmt/format.h>

using namespace platecrack;

namespace {

CaseFile faultCase(const std::string& name, const Strings& overrides = {}) {
    return readCase(sourcePath("tests/fixtures/faults/" + name + ".toml"), overrides);
}

double greatest(const Frame& frame, const char* field) {
    return std::ranges::max(frame.fields.at(field));
}

std::string failureOf(const CaseFile& file) {
    try {
        record(file);
    } catch (const RunError& error) {
        return error.what();
    }
    return {};
}

} // namespace

class TestTrueAnswers : public QObject {
    Q_OBJECT

private slots:
    void plasticFlowConvergesAsTheStepsShrink() {
        for (const char* rule : {"backward_euler", "trapezoidal"}) {
            const auto flowWith = [&](double step, double delay) {
                const CaseFile file = printedCase({"time.end_s=3", "fracture.enabled=false", "time.adaptive=false",
                                                   "mesh.max_size_mm=20", "mesh.heated_edge_size_mm=1.5",
                                                   "mesh.growth=0.3", fmt::format("time.max_step_s={}", step),
                                                   fmt::format("materials.refractory.flow.delay_s={}", delay),
                                                   fmt::format("plasticity.flow_rule={}", rule)});
                return greatest(*record(file).frames.back(), "plastic_strain");
            };
            const double finest = flowWith(0.01, 0.05);
            QVERIFY(finest > 1e-3);
            COMPARE_NEAR(flowWith(0.05, 0.05), finest, 0.02 * finest);
            COMPARE_NEAR(flowWith(0.2, 0.05), finest, 4 * 0.02 * finest);
            COMPARE_NEAR(flowWith(0.05, 0), finest, 0.03 * finest);
            QVERIFY(flowWith(0.05, 5) < 0.8 * finest);
        }
    }

    void theDelayOfFlowStartsAgainWithEachOverstress() {
        const std::string twoBlows = "[[0.1,1],[0.11,150],[1.1,150],[1.11,1],[1.5,1],[1.51,150],[2.5,150],[2.51,1]]";
        const Recording run = record(
            blockCase({"heat.enabled=false", "fracture.enabled=false", "time.adaptive=false", "time.end_s=3",
                       "time.max_step_s=0.01", "mesh.max_size_mm=10", "materials.brick.flow.delay_s=1",
                       "materials.brick.flow.fluidity_Pa_s=5e3", "conditions.wall={type='roller',edges='left'}",
                       "conditions.ram={type='pressure',edges='right'}", "conditions.ram.pressure_MPa=" + twoBlows}));
        const double first = greatest(*run.frames.at(130), "plastic_strain");
        QVERIFY(first > 0);
        COMPARE_NEAR(greatest(*run.frames.back(), "plastic_strain") / first, 2, 0.01);
    }

    void theSameOpeningCountsTheSameInEveryGrade() {
        for (const auto& [young, strength, energy] : {std::tuple(10, 3, 400), {50, 9, 150}, {50, 6, 60}}) {
            const Recording run = record(
                readCase(sourcePath("cases/verification/cohesive_bar.toml"),
                         {"parameters.length=20", "parameters.width=14", "parameters.waist=1",
                          "fracture.length_scale_mm=1", "conditions.grip.x_mm=[[0,0],[8,0.04]]", "time.max_step_s=0.1",
                          fmt::format("materials.refractory={{young_modulus_GPa={},poisson_ratio=0.2,"
                                      "tensile_strength_MPa={},fracture_energy_J_m2={}}}",
                                      young, strength, energy)}));
            const auto first =
                std::ranges::find_if(run.steps, [](const StepReport& step) { return !step.cracks.empty(); });
            QVERIFY(first != run.steps.end());
            COMPARE_NEAR(first->cracks[0].opening(), 1.1 * leastCrackOpening, 0.15 * leastCrackOpening);
        }
    }

    void stepsFollowAnExpressionAsTheyFollowATable() {
        Random random(5);
        for (int trial = 0; trial < 12; ++trial) {
            const double end = std::pow(10, random.between(1, 4));
            const double when = end * random.between(0.1, 0.9);
            const double width = random.between(0.05, 1);
            const CaseFile file =
                faultCase("pulse_expression",
                          {fmt::format("time.end_s={}", end),
                           "conditions.steel.temperature_C=" +
                               (trial % 2 == 0 ? fmt::format("'40 + 1500 * exp(-((t - {}) / {})^2)'", when, width)
                                               : fmt::format("'abs(t - {}) < {} ? 1540 : 40'", when, width))});
            const TimeFunction& pulse = file.plate.conditions.at("steel").temperature;
            std::vector<Table::Row> met{{0, pulse.at(0)}};
            for (StepControl control(file.plate); !control.finished(); control.accept(0, StepControl::Event::None))
                met.push_back({control.target(), pulse.at(control.target())});
            const Table followed(met);
            for (const double offset : {-3.0, -1.5, -0.7, -0.3, 0.0, 0.4, 0.7, 1.5, 3.0})
                COMPARE_NEAR(followed.at(when + offset * width), pulse.at(std::clamp(when + offset * width, 0.0, end)),
                             0.02 * 1500);
        }
        VERIFY_CONTAINS(refusalOf([] {
                            faultCase("pulse_expression",
                                      {"conditions.steel.temperature_C='500 + 400 * sin(200 * t)'"});
                        }),
                        "50 000 steps");
    }

    void aPulseThatIsAnExpressionCracksTheDisc() {
        const Recording run = record(faultCase("pulse_expression", {"time.end_s=304.5", "solver.quality=draft"}));
        COMPARE_NEAR(run.steps.back().cracks.at(0).onset, 304, 0.5);
    }

    void aConditionThatAnotherCancelsIsRefused() {
        const std::string refusal = refusalOf([] { faultCase("two_conditions"); });
        VERIFY_CONTAINS(refusal, "\"room\" holds the edge \"wall\", so \"steel\"");
        for (const char* pair :
             {"{a={type='temperature',edges='left',temperature_C=9},b={type='heat_flux',edges='left',flux_W_m2=1e5}}",
              "{a={type='fixed',edges='left'},b={type='pressure',edges='left',pressure_MPa=5}}",
              "{a={type='roller',edges='left'},b={type='pressure',edges='left',pressure_MPa='t'}}"})
            VERIFY_CONTAINS(refusalOf([&] { blockCase({std::string("conditions=") + pair}); }),
                            "\"b\" would do nothing");
        QCOMPARE(refusalOf([] {
                     faultCase("two_conditions",
                               {"phases={cast={duration_s=9},cool={duration_s=9}}", "service.phases=['cast','cool']",
                                "conditions.steel.phases=['cast']", "conditions.room.phases=['cool']"});
                 }),
                 "");
    }

    void anImpossibleTemperatureEndsTheRun() {
        VERIFY_CONTAINS(failureOf(faultCase("below_absolute_zero")), "below absolute zero");
        VERIFY_CONTAINS(
            failureOf(faultCase("below_absolute_zero", {"conditions.steel.flux_W_m2=2e5", "mechanics.enabled=false"})),
            "passes 10 000 °C");
        QCOMPARE(failureOf(faultCase("below_absolute_zero", {"time.end_s=10000"})), "");
    }

    void theStrainBetweenTwoTemperaturesStaysWhatWasMeasured() {
        for (const Strings& changes :
             {Strings{}, {"heat.initial_temperature_C=300"}, {"materials.brick.stress_free_temperature_C=700"}}) {
            Strings all{"materials.brick.thermal_expansion_per_K=[[420,5e-6],[1020,8e-6]]",
                        "heat.steady=true",
                        "plasticity.enabled=false",
                        "fracture.enabled=false",
                        "time.adaptive=false",
                        "time.max_step_s=0.5",
                        "conditions.oven={type='temperature',edges='left',temperature_C=[[0.5,420],[1,1020]]}"};
            all.insert(all.end(), changes.begin(), changes.end());
            const CaseFile file = blockCase(all);
            const Recording run = record(file);
            const auto strainIn = [&](std::size_t frame) {
                const auto moved = [&](double x) {
                    return run.frames.at(frame)->sample("displacement_x", {x, 5}).value();
                };
                return (moved(20) - moved(0)) / 20;
            };
            COMPARE_NEAR(strainIn(2) - strainIn(1), 8e-6 * 1000 - 5e-6 * 400, 1e-7);
            QCOMPARE(std::ranges::count(file.doubts, "materials.brick.expansion_reference_C", &Problem::key),
                     changes.empty() ? 0 : 1);
        }
        const Material given = blockCase({"materials.brick.thermal_expansion_per_K=[[420,5e-6],[1020,8e-6]]",
                                          "materials.brick.expansion_reference_C=220"})
                                   .plate.material();
        COMPARE_NEAR(given.thermalStrain(1020) - given.thermalStrain(420), 8e-6 * 800 - 5e-6 * 200, 1e-12);
        QCOMPARE(given.thermalStrain(20), 0.0);
    }
};

QTEST_GUILESS_MAIN(TestTrueAnswers)
#include "test_true_answers.moc"
