#include "solver/case/model/cost.h"
#include "solver/engine/simulation/forecast.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/words/verdict_text.h"
#include "tests/support/support.h"

#include <QTemporaryDir>

using namespace platecrack;

namespace {

CaseFile ladleCase(const Strings& overrides = {}) {
    return readCase(sourcePath("cases/verification/ladle_plate.toml"), overrides);
}

Summary runAndRead(const CaseFile& file, Observer& observer) {
    const QTemporaryDir folder;
    runAndRecord(file, {folder.path().toStdString(), 1}, observer);
    return readSummary(folder.path().toStdString());
}

} // namespace

class TestCampaign : public QObject {
    Q_OBJECT

private slots:
    void overTwoHeatsCracksOnlyGrowAndChipsAreNoOpenings() {
        const CaseFile file = ladleCase({"parameters.clamp_preload=140", "parameters.shoulder=175",
                                         "band.thickness_mm=6", "service.heats=2", "solver.quality=draft"});
        Recording run;
        const Summary summary = runAndRead(file, run);
        QVERIFY(summary.status == RunStatus::Finished && summary.endTime == 11400);
        const Outline outline = buildOutline(file.plate.sketch);
        Verdict before;
        for (std::size_t step = 1; step < run.steps.size(); ++step) {
            const StepReport& earlier = run.steps[step - 1];
            const StepReport& later = run.steps[step];
            const Verdict after = judge(file.plate, outline, later.cracks);
            QVERIFY(later.spalledArea >= earlier.spalledArea - 1e-6 && (later.time > 120 || later.spalledArea == 0));
            for (std::size_t i = 0; i < before.cracks.size(); ++i) {
                QVERIFY(later.cracks.at(i).onset == earlier.cracks[i].onset);
                QVERIFY(later.cracks[i].length >= earlier.cracks[i].length - 1e-9);
                QVERIFY(after.cracks[i].reachesBore >= before.cracks[i].reachesBore);
                QVERIFY(after.cracks[i].reachesOuterEdge >= before.cracks[i].reachesOuterEdge);
            }
            before = after;
        }
        QVERIFY(summary.verdict->spalledArea > 100.0);
        QVERIFY(std::ranges::max(summary.cracks, {}, &Crack::opening).opening() < 1.5);
        QVERIFY(summary.ranges.at("displacement_y").high < 2);
        VERIFY_CONTAINS(joined(VerdictText(summary).details()), "have spalled from the bore");
        for (const double end : {2700, 5700, 8400})
            QCOMPARE(std::ranges::count(summary.frames, end, &FrameEntry::time), 1);
    }

    void aCrackThatNearlyMeetsASpalledSurfaceIsANearMiss() {
        const Case plate = ladleCase().plate;
        Crack crack{1, {130, 95}, 45, {{130, 95}, {130, 50}}};
        QVERIFY(judge(plate, buildOutline(plate.sketch), {crack}).nearMisses.empty());
        crack.gapToChips = 3;
        const Verdict verdict = judge(plate, buildOutline(plate.sketch), {crack});
        QVERIFY(verdict.nearMiss(NearMiss::Kind::Link) != nullptr && verdict.pathClearance == 3.0);
    }

    void aBarThatAForcePullsApartEndsItsRunThere() {
        Recording run;
        const Summary summary =
            runAndRead(readCase(sourcePath("cases/verification/cohesive_bar.toml"),
                                {"conditions.grip={type='pressure',edges='right',pressure_MPa=[[0,0],[10,-15]]}",
                                 "time={end_s=10}", "fracture.length_scale_mm=2", "fracture.strength_scatter=0.1"}),
                       run);
        QVERIFY2(summary.status == RunStatus::Finished, summary.message.plain().c_str());
        QVERIFY(summary.verdict->outcome == Verdict::Outcome::FellApart);
        COMPARE_NEAR(summary.verdict->fellApart.value(), 6, 0.6); // The pull is then the strength.
        QCOMPARE(summary.endTime, *summary.verdict->fellApart);
        QVERIFY(summary.iterations < 1000);
        VERIFY_CONTAINS(VerdictText(summary).headline(), "falls apart");
    }

    void theForecastGoesOverToThePaceOfTheRun() {
        const Case plate = ladleCase().plate;
        const double expected = expectedSeconds(plate, buildOutline(plate.sketch));
        Forecast forecast(plate);
        COMPARE_NEAR(forecast.secondsLeft(), expected, 1e-9);
        forecast.note(0, 0);
        forecast.note(17100, 0.75 * 10 * expected);
        COMPARE_NEAR(forecast.shareDone(), 0.75, 1e-9);
        COMPARE_NEAR(forecast.secondsLeft(), 2.5 * expected, 0.6 * expected);

        Forecast sound(plate);
        sound.note(0, 0);
        sound.note(17100, 0.1 * expected);
        COMPARE_NEAR(sound.secondsLeft(), 0.9 * expected, 1e-9);
        sound.noteCracks();
        QVERIFY(sound.secondsLeft() < 0.1 * expected);

        Forecast resumed(plate);
        resumed.note(11400, 0);
        COMPARE_NEAR(resumed.secondsLeft(), expected / 2, 1e-9);
    }

    void durationsAreRough() {
        QCOMPARE(roughDuration(2), "a few seconds");
        QCOMPARE(roughDuration(43), "about 40 seconds");
        QCOMPARE(roughDuration(86), "about 2 minutes");
        QCOMPARE(roughDuration(1630), "about 25 minutes");
        QCOMPARE(roughDuration(5400), "about 2 hours");
    }

    void aStrongBrittleGradeIsToldItsCost() {
        QVERIFY(refractoryCase().doubts.empty() && ladleCase().doubts.empty());
        const CaseFile brittle = refractoryCase(
            {"materials.refractory.tensile_strength_MPa=30", "materials.refractory.fracture_energy_J_m2=60"});
        VERIFY_CONTAINS(brittle.doubts.at(0).message, " minutes. Draft");
    }
};

QTEST_GUILESS_MAIN(TestCampaign)
#include "test_campaign.moc"
