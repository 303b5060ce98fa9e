#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/simulation/crack_extraction.h"
#include "solver/platform/files.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/verdict/whole_plate.h"
#include "solver/results/words/differences.h"
#include "tests/support/support.h"

#include <QTemporaryDir>

using namespace platecrack;

namespace {

namespace fs = std::filesystem;
using Outcome = Verdict::Outcome;
using Lines = std::vector<Polyline>;

/// The half plate has its bore of radius 25 at (160, 0), its side at y = 110, and a path to (280, 0).
Verdict verdictOn(const Lines& lines, const Case& plate = threeCrackCase().plate) {
    std::vector<Crack> cracks;
    for (const Polyline& line : lines)
        cracks.push_back({10.0 + static_cast<double>(cracks.size()), line.front(), 0, line});
    return judge(plate, buildOutline(plate.sketch), cracks);
}

/// The block of 20 × 10 mm, with a bore of radius 1.5 at (5, 5), a path to (12, 5) and a hole at (17, 7.5).
Case boredBlock() {
    return blockCase({"sketch.points.o={at_mm=[5,5]}", "sketch.circles.wall={centre='o',radius_mm=1.5}",
                      "sketch.points.p={at_mm=[17,7.5]}", "sketch.circles.pin={centre='p',radius_mm=0.8}",
                      "edge_groups.bore=['wall']", "throttling_path={bore='bore',direction_deg=0,stroke_mm=7}",
                      "fracture.length_scale_mm=0.25", "mesh.max_size_mm=0.12"})
        .plate;
}

/// Paints straight bands of damage, one after the other, and judges the cracks that are found in them.
Verdict verdictOnDamage(const Lines& bands) {
    static const Case plate = boredBlock();
    static const Outline outline = buildOutline(plate.sketch);
    static const MeshPointer mesh = startingMesh(plate, outline);
    State state(mesh, 0);
    double time = 0;
    for (const Polyline& band : bands) {
        ++time;
        for (int node = 0; node < mesh->nodeCount(); ++node) {
            if (state.damage[node] < 1 && distanceToSegment(mesh->nodes[node], band[0], band[1]) < 0.13) {
                state.damage[node] = 1;
                state.breaking[node] = {time, 1000 * time + norm(mesh->nodes[node] - band[0])};
            }
        }
    }
    return judge(plate, outline, extractCracks(state, crackRuleOf(plate, outline)));
}

/// A bar that is pulled to a strain of 1e-4 t.
CaseFile pulledBlock(const std::string& end) {
    return blockCase({"plasticity.enabled=false", "fracture.length_scale_mm=0.25", "time.end_s=" + end,
                      "conditions.wall={type='roller',edges='left'}", "conditions.floor={type='roller',edges='bottom'}",
                      "conditions.pull={type='displacement',edges='right',x_mm='0.002*t'}"});
}

Summary runInto(const QTemporaryDir& root, const char* name, const CaseFile& file) {
    Observer nobody;
    return runAndRecord(file, {root.filePath(name).toStdString(), 1}, nobody);
}

} // namespace

class TestVerdict : public QObject {
    Q_OBJECT

private slots:
    void measuresDamageFields_data() {
        QTest::addColumn<Lines>("bands");
        QTest::addColumn<Outcome>("outcome");
        QTest::addColumn<double>("clearance");
        QTest::addColumn<double>("inside");
        QTest::newRow("short of the path") << Lines{{{9, 10}, {9, 8}}} << Outcome::PathClear << 1.5 << 0.0;
        QTest::newRow("past its end") << Lines{{{15, 0}, {15, 6}}} << Outcome::PathClear << 1.5 << 0.0;
        QTest::newRow("across it") << Lines{{{9, 8}, {9, 2}}} << Outcome::PathCracked << 0.0 << 3.0;
        QTest::newRow("from the edge into it") << Lines{{{9, 10}, {9, 5}}} << Outcome::PathLinked << 0.0 << 1.5;
        QTest::newRow("from the edge to the bore") << Lines{{{0, 5}, {3.5, 5}}} << Outcome::PathLinked << 0.0 << 0.0;
        QTest::newRow("by a branch") << Lines{{{0, 8.5}, {13, 8.5}}, {{9, 8.5}, {9, 5.5}}} << Outcome::PathLinked << 0.0
                                     << 1.0;
        QTest::newRow("by touching") << Lines{{{9, 8.5}, {9, 5.5}}, {{0, 7.5}, {9, 7.5}}} << Outcome::PathLinked << 0.0
                                     << 1.0;
        QTest::newRow("nearly touching") << Lines{{{9, 8.5}, {9, 5.5}}, {{0, 7.5}, {7.8, 7.5}}} << Outcome::PathCracked
                                         << 0.0 << 1.0;
        QTest::newRow("through a hole") << Lines{{{20, 7.5}, {17, 7.5}}, {{17, 7.5}, {12, 5}}} << Outcome::PathLinked
                                        << 0.0 << 1.5;
    }

    void measuresDamageFields() {
        QFETCH(Lines, bands);
        QFETCH(Outcome, outcome);
        QFETCH(double, clearance);
        QFETCH(double, inside);
        const Verdict verdict = verdictOnDamage(bands);
        QCOMPARE(verdict.cracks.size(), bands.size());
        QCOMPARE(verdict.outcome, outcome);
        QCOMPARE(verdict.firstCrack, 1.0);
        // A band ends half its width, 0.13 mm, beyond its line, and its last node lies anywhere across it.
        COMPARE_NEAR(verdict.pathClearance.value(), clearance, 0.2);
        COMPARE_NEAR(verdict.lengthInPath.value(), inside, 0.2);
    }

    void aSymmetryLineAndAHalfBoreAreNoOuterEdge() {
        const Verdict verdict = verdictOn({{{220, 0}, {220, 60}}, {{160, 25}, {160, 60}}});
        QCOMPARE(verdict.outcome, Outcome::PathCracked);
        QVERIFY(!verdict.cracks[0].reachesOuterEdge && !verdict.cracks[0].reachesBore);
        QVERIFY(!verdict.cracks[1].reachesOuterEdge && verdict.cracks[1].reachesBore);
        COMPARE_NEAR(verdict.lengthInPath.value(), 2 * 25, 1e-6);
    }

    void mirrorImagesCountForThePath() {
        const Case turned = threeCrackCase({"throttling_path.direction_deg=-90", "throttling_path.stroke_mm=50"}).plate;
        const Verdict verdict = verdictOn({{{160, 110}, {160, 60}}}, turned);
        QCOMPARE(verdict.outcome, Outcome::PathLinked);
        COMPARE_NEAR(verdict.lengthInPath.value(), 15, 1e-6);
        COMPARE_NEAR(verdictOn({{{200, 0.3}, {240, 0.3}}}).lengthInPath.value(), 40, 1e-6);
    }

    void namesFixturesAndNeedsNoPath() {
        Case plate = threeCrackCase().plate;
        plate.throttlingPath.reset();
        const Verdict verdict = verdictOn({{{350, 77.7}, {340, 50}}, {{160, 25}, {160, 60}}}, plate);
        QCOMPARE(verdict.outcome, Outcome::Cracked);
        QCOMPARE(verdict.cracks[0].fixtures, Strings{"frame"});
        QVERIFY(verdict.cracks[1].reachesBore && !verdict.cracks[1].reachesOuterEdge);
        QVERIFY(!verdict.pathClearance && !verdict.lengthInPath && !verdict.pathLinkedToEdge);
    }

    void theHoleOfAQuarterModelIsItsBore() {
        Case ring = readCase(sourcePath("cases/verification/nafems_le1.toml")).plate;
        for (auto& [id, condition] : ring.conditions)
            if (condition.isSupport())
                condition.kind = Condition::Kind::Symmetry;
        const PlateEdges edges = edgesOf(ring, buildOutline(ring.sketch));
        QCOMPARE(edges.bore.size(), 1U);
        QCOMPARE(edges.outer.size(), 1U);
        QVERIFY(norm(edges.bore[0][0]) < norm(edges.outer[0][0]));
    }

    void withNoCrackItSaysHowClose() {
        const QTemporaryDir root;
        runInto(root, "a", pulledBlock("1"));
        const fs::path folder = root.filePath("a").toStdString();
        Summary summary = readSummary(folder);
        QCOMPARE(summary.verdict.value().outcome, Outcome::NoCrack);
        const ClosestCall closest = summary.verdict->closest.value();
        QCOMPARE(closest.time, 1.0);
        COMPARE_NEAR(closest.load, probe(folder, "crack_load", {10, 5}, 1), 1e-3);
        VERIFY_CONTAINS(VerdictText(summary).details().at(0), "% of its breaking strain");
        VERIFY_CONTAINS(contentOf(folder / "summary.json"), "\"first_crack_s\": null");

        summary.verdict.reset();
        replaceFile(folder / "summary.json", toJson(summary));
        COMPARE_NEAR(openRun(folder).summary.verdict->closest.value().load, closest.load, 1e-4);
    }

    void aDraftSaysWhatItMayMiss() {
        const QTemporaryDir root;
        for (const std::string quality : {"draft", "standard"}) {
            runInto(root, quality.c_str(), blockCase({"time.end_s=1", "solver.quality=" + quality}));
            const Summary summary = readSummary(root.filePath(quality.c_str()).toStdString());
            QCOMPARE(std::ranges::count(VerdictText(summary).details(), draftCaveat()), quality == "draft" ? 1 : 0);
        }
    }

    void aDraftDoesNotCallThePathClear() {
        const QTemporaryDir root;
        runInto(root, "draft", threeCrackCase({"solver.quality=draft"}));
        const std::filesystem::path folder = root.filePath("draft").toStdString();
        Summary summary = readSummary(folder);
        QVERIFY(summary.verdict->pathClearance > 0.0 && !summary.verdict->pathLinkedToEdge);
        QCOMPARE(summary.verdict->outcome, Outcome::Cracked);
        VERIFY_CONTAINS(VerdictText(summary).headline(), "Run at Standard quality to judge the throttling path.");
        QCOMPARE(briefVerdict(*summary.verdict), "Cracked, path not judged");

        summary.verdict->outcome = Outcome::PathClear;
        summary.verdict->pathLinkedToEdge = false;
        replaceFile(folder / "summary.json", toJson(summary));
        QCOMPARE(readJudgedSummary(folder).verdict->outcome, Outcome::Cracked);
    }

    void oldResultsGetAVerdict() {
        const StoredRun run = openRun(sourcePath("tests/fixtures/format_1/results"));
        QCOMPARE(run.summary.verdict.value().outcome, Outcome::Cracked);
        QVERIFY(run.summary.verdict->cracks.at(0).reachesOuterEdge && !run.summary.verdict->closest);
    }

    void listsOnlyWhatDiffers() {
        const QTemporaryDir root;
        runInto(root, "a", pulledBlock("1"));
        runInto(root, "b", pulledBlock("0.5"));
        const StoredRun first = openRun(root.filePath("a").toStdString());
        QVERIFY(differencesBetween(first, first).empty());
        const std::vector<Difference> found = differencesBetween(first, openRun(root.filePath("b").toStdString()));
        QCOMPARE(std::ranges::count_if(found, [](const Difference& each) { return !each.key.empty(); }), 1);
        QCOMPARE((Texts{found[0].key, found[0].first, found[0].second}), (Texts{"time.end_s", "1", "0.5"}));
        QCOMPARE(found.at(1).second, "No crack up to 0.5 s.");
    }

    void resultsCannotLeadOutOfTheirFolder() {
        const QTemporaryDir root;
        runInto(root, "a", pulledBlock("0.25"));
        const fs::path folder = root.filePath("a").toStdString();
        const fs::path outside = root.filePath("outside").toStdString();
        for (const char* name : {"summary.json", "case.toml", "history.csv", "frames"}) {
            fs::rename(folder / name, outside);
            fs::create_symlink(outside, folder / name);
            VERIFY_CONTAINS(refusalOf([&] {
                                readFrame(folder, 0, openRun(folder).summary.frames.at(0));
                                readHistory(folder);
                            }),
                            "leads out of the results folder");
            fs::remove(folder / name);
            fs::rename(outside, folder / name);
        }
        fs::create_symlink(folder, outside);
        QVERIFY(!openRun(outside / "").summary.frames.empty());
    }
};

QTEST_GUILESS_MAIN(TestVerdict)
#include "test_verdict.moc"
