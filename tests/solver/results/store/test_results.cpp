#include "solver/platform/files.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_reader.h"
#include "tests/support/support.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace platecrack;

namespace {

namespace fs = std::filesystem;

/// The temperature is 20 + 10 t x / 20 everywhere.
CaseFile rampCase(const char* end) {
    return blockCase({"heat.steady=true", "time.adaptive=false", std::string("time.end_s=") + end,
                      R"(conditions.cold={type="temperature",edges="left",temperature_C=20})",
                      R"(conditions.hot={type="temperature",edges="right",temperature_C="20+10*t"})",
                      "conditions.a,\"b={type='fixed',edges='left'}"});
}

struct Scratch {
    QTemporaryDir root;
    fs::path folder = root.filePath("Плита 测试 ü").toStdString();
    Recording recording;

    Summary run(const CaseFile& file) { return runAndRecord(file, {folder}, recording); }
};

} // namespace

class TestResults : public QObject {
    Q_OBJECT

private slots:
    void framesAndHistoryComeBackAsWritten() {
        Scratch scratch;
        scratch.run(rampCase("1"));
        const Summary summary = readSummary(scratch.folder);
        QCOMPARE(summary.status, RunStatus::Finished);
        QCOMPARE(summary.frames.size(), 5U);
        for (std::size_t i = 0; i < summary.frames.size(); ++i) {
            const FramePointer frame = readFrame(scratch.folder, i, summary.frames[i]);
            QCOMPARE(frame->time, scratch.recording.frames[i]->time);
            QVERIFY(frame->fields == scratch.recording.frames[i]->fields);
            QVERIFY(frame->mesh->triangles == scratch.recording.frames[i]->mesh->triangles);
        }
        const auto history = readHistory(scratch.folder);
        QCOMPARE(history.at("time_s"), (std::vector{0.25, 0.5, 0.75, 1.0}));
        QVERIFY(history.contains("reaction_a,\"b_x_N_mm"));
        QCOMPARE(readCase(scratch.folder / "case.toml").plate.conditions.size(), 3U);
    }

    void aLongRunLeavesOutFramesThatProbesCanInterpolate() {
        const auto heated = [](const char* keeping) {
            return blockCase(
                {"time={end_s=3000,max_step_s=20}", keeping, "fracture.enabled=false",
                 R"(conditions.flame={type="convection",edges="right",film_coefficient_W_m2K=300,temperature_C=1020})"});
        };
        Scratch all;
        Scratch few;
        const Summary whole = all.run(heated("time.store_all_steps=true"));
        const Summary sieved = few.run(heated("time.store_all_steps=false"));
        QCOMPARE(whole.frames.size(), whole.steps + 1);
        QVERIFY(2 * sieved.frames.size() < whole.frames.size());
        QCOMPARE(few.recording.frames.size(), sieved.frames.size());
        QCOMPARE(readHistory(few.folder), readHistory(all.folder));
        for (const FrameEntry frame : whole.frames)
            COMPARE_NEAR(probe(few.folder, "temperature", {20, 5}, frame.time),
                         probe(all.folder, "temperature", {20, 5}, frame.time), 5);
    }

    void probesInterpolateInSpaceAndTime() {
        Scratch scratch;
        scratch.run(rampCase("1"));
        const fs::path& folder = scratch.folder;
        COMPARE_NEAR(probe(folder, "temperature", {7.3, 2.9}, 0.6), 20 + 6 * 7.3 / 20, 1e-4);
        COMPARE_NEAR(probe(folder, "temperature", {20, 10}, 1), 30, 1e-4);
        COMPARE_NEAR(probe(folder, "temperature", {20, 10}, 0), 20, 1e-4);
        VERIFY_CONTAINS(refusalOf([&] { probe(folder, "temprature", {1, 1}, 1); }), "Did you mean \"temperature\"?");
        VERIFY_CONTAINS(refusalOf([&] { probe(folder, "damage", {21, 1}, 1); }), "outside the plate");
        for (const double time : {-0.1, 1.1, std::nan("")})
            VERIFY_CONTAINS(refusalOf([&] { probe(folder, "damage", {1, 1}, time); }), "from 0 to 1 s");
    }

    void aShorterRunLeavesNoOldFramesAndSparesOtherFiles() {
        Scratch scratch;
        scratch.run(rampCase("5"));
        replaceFile(scratch.folder / "frames/notes.txt", "mine");
        scratch.run(rampCase("1.25"));
        QCOMPARE(std::distance(fs::directory_iterator(scratch.folder / "frames"), {}), 6 + 1);
        QCOMPARE(contentOf(scratch.folder / "frames/notes.txt"), "mine");
        QCOMPARE(readHistory(scratch.folder).at("time_s").size(), 5U);
    }

    void filesThatAreNotResultsAreNeverReplaced() {
        Scratch scratch;
        fs::create_directories(scratch.folder);
        replaceFile(scratch.folder / "case.toml", "mine");
        VERIFY_CONTAINS(refusalOf([&] { scratch.run(rampCase("1")); }), "not from an earlier run");
        QCOMPARE(contentOf(scratch.folder / "case.toml"), "mine");
    }

    void aPlateThatCannotBeMeshedLeavesEarlierResults() {
        Scratch scratch;
        scratch.run(rampCase("1"));
        VERIFY_CONTAINS(refusalOf([&] { scratch.run(blockCase({R"(sketch.slits.cut={from="a",to="c"})"})); }),
                        "cut off");
        COMPARE_NEAR(probe(scratch.folder, "temperature", {20, 10}, 1), 30, 1e-4);
    }

    void aFailedRunSaysWhenWhereAndWhatToTryAndKeepsItsFrames() {
        Scratch scratch;
        scratch.run(threeCrackCase({"solver.quality=draft", "solver.max_iterations=15"}));
        const Summary summary = readSummary(scratch.folder);
        QCOMPARE(summary.status, RunStatus::Failed);
        QVERIFY2(QRegularExpression(R"(at t = 6\d.* s, near \(1[56]\d.*\) mm\. Try .*max_iterations)")
                     .match(QString::fromStdString(summary.message.plain()))
                     .hasMatch(),
                 summary.message.plain().c_str());
        QVERIFY(probe(scratch.folder, "temperature", {160, 30}, 55) > 900);
    }

    void formatOneOpensWhole() {
        const fs::path folder = sourcePath("tests/fixtures/format_1/results");
        const Summary summary = readSummary(folder);
        QCOMPARE(summary.status, RunStatus::Finished);
        QCOMPARE(summary.cracks.size(), 1U);
        QVERIFY(summary.cracks[0].path.size() > 2);
        for (std::size_t i = 0; i < summary.frames.size(); ++i)
            QCOMPARE(readFrame(folder, i, summary.frames[i])->fields.size(), 10U);
        COMPARE_NEAR(probe(folder, "displacement_x", {20, 5}, 0.75), 0.0225, 1e-8);
        QCOMPARE(readHistory(folder).at("time_s").back(), 1.0);
        QCOMPARE(readCase(folder / "case.toml").plate.title, "Block");
    }

    void damagedResultsAreRefused() {
        Scratch scratch;
        scratch.run(rampCase("0.25"));
        Random random(14);
        for (const std::string& name : {frameFile(1), std::string("summary.json")}) {
            const std::string whole = contentOf(scratch.folder / name);
            int refused = 0;
            for (int trial = 0; trial < 200; ++trial) {
                std::string damaged = whole;
                const int place = random.below(static_cast<int>(whole.size()));
                damaged[place] = static_cast<char>(random.below(256));
                replaceFile(scratch.folder / name, trial % 4 == 0 ? whole.substr(0, place) : damaged);
                refused += refusalOf([&] { probe(scratch.folder, "damage", {1, 1}, 0.25); }).empty() ? 0 : 1;
            }
            QVERIFY(refused > 100);
            replaceFile(scratch.folder / name, whole);
        }
    }
};

QTEST_GUILESS_MAIN(TestResults)
#include "test_results.moc"
