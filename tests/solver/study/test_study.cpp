#include "solver/exchange/tables/grid_writer.h"
#include "solver/platform/files.h"
#include "solver/study/assessment/crack_probability.h"
#include "solver/study/running/study_runner.h"
#include "solver/study/slurm/slurm_job.h"
#include "solver/study/tasks/study_table.h"
#include "tests/support/support.h"

#include <QTemporaryDir>

using namespace platecrack;
namespace fs = std::filesystem;

namespace {

using State = StudyRow::State;

StudyPlan planOf(const Strings& assignments, int samples = 0, int seeds = 0) {
    StudyPlan plan{{}, samples, 1, seeds};
    for (const std::string& assignment : assignments)
        plan.variations.push_back(Variation::parse(assignment));
    return plan;
}

Strings columnOf(const Design& design, std::size_t column = 0) {
    Strings values;
    for (const Strings& run : design.runs)
        values.push_back(run[column]);
    return values;
}

Strings valuesOf(const std::string& text) {
    return columnOf(designOf(planOf({std::string("key=").append(text)})));
}

struct Bench : StudyObserver {
    QTemporaryDir scratch;
    fs::path folder = scratch.filePath("study").toStdString();

    Study place(const Strings& assignments, const Strings& overrides = {}) const {
        return placeStudy(planStudy(blockCase(overrides), planOf(assignments)), folder);
    }
};

} // namespace

class TestStudy : public QObject {
    Q_OBJECT

private slots:
    void readsListsAndRanges() {
        QCOMPARE(valuesOf("150, 160.0,1.7e2"), (Strings{"150", "160", "170"}));
        QCOMPARE(valuesOf("0,3; 0,5"), (Strings{"0.3", "0.5"}));
        QCOMPARE(valuesOf("draft,\"a,b\",max(1, w),[[20, 1], [40, 2]],w > 1 ? 2 : 3"),
                 (Strings{"draft", "\"a,b\"", "max(1, w)", "[[20, 1], [40, 2]]", "w > 1 ? 2 : 3"}));
        QCOMPARE(valuesOf("-0.2:0.2:5"), (Strings{"-0.2", "-0.1", "0", "0.1", "0.2"}));
        QCOMPARE(valuesOf("7e-6:5e-6:3"), (Strings{"7e-06", "6e-06", "5e-06"}));
        QCOMPARE(valuesOf("1000:1001:4"), (Strings{"1000", "1000.3333", "1000.6667", "1001"}));
    }

    void combinesEveryValue() {
        const Design design = designOf(planOf({"a=1,2", "b=x,y"}, 0, 2));
        QCOMPARE(design.keys, (Strings{"a", "b", scatterSeedKey}));
        QCOMPARE(std::set(design.runs.begin(), design.runs.end()).size(), 8);
        QCOMPARE(design.runs[5], (Strings{"2", "x", "2"}));
        QCOMPARE(seedGroups(design), (std::vector<std::vector<std::size_t>>{{0, 1}, {2, 3}, {4, 5}, {6, 7}}));
        QCOMPARE(arrayOf({0, 1, 2, 6, 8, 9}), "1-3,7,9-10");
    }

    void aHypercubeHasOneSampleInEachStratum() {
        StudyPlan plan = planOf({"a=0:20", "b=0:20", "c=20:0"}, 20);
        const Design design = designOf(plan);
        std::array<std::vector<double>, 3> offsets;
        for (std::size_t key = 0; key < 3; ++key) {
            std::set<int> strata;
            for (const std::string& value : columnOf(design, key)) {
                strata.insert(static_cast<int>(*numberOfValue(value)));
                offsets[key].push_back(*numberOfValue(value) - 10);
            }
            QVERIFY(strata.size() == 20 && *strata.begin() == 0 && *strata.rbegin() == 19);
        }
        const auto product = [&](std::size_t a, std::size_t b) {
            return std::inner_product(offsets[a].begin(), offsets[a].end(), offsets[b].begin(), 0.0);
        };
        for (std::size_t key = 0; key < 3; ++key)
            COMPARE_NEAR(product(key, (key + 1) % 3) / product(key, key), 0, 0.1);
        QVERIFY(designOf(plan) == design);
        plan.sampleSeed = 2;
        QVERIFY(designOf(plan) != design);
    }

    void refusesBadPlans() {
        const auto refusal = [](const Strings& assignments, int samples = 0, int seeds = 0) {
            return refusalOf([&] { planStudy(blockCase(), planOf(assignments, samples, seeds)); });
        };
        VERIFY_CONTAINS(refusal({}), "varies nothing");
        VERIFY_CONTAINS(refusal({"time.end_s"}), "--vary time.end_s: Write KEY=A,B,C");
        VERIFY_CONTAINS(refusal({"time.end_s=1,,2"}), "missing");
        VERIFY_CONTAINS(refusal({"time.end_s=1,1.0"}), "has 1 twice");
        VERIFY_CONTAINS(refusal({"time.end_s=1,2", "time.end_s=3"}), "varied twice");
        VERIFY_CONTAINS(refusal({"time.end_s=1:2:0.5"}), "whole count");
        VERIFY_CONTAINS(refusal({"time.end_s=1:1:3"}), "no width");
        VERIFY_CONTAINS(refusal({"time.end_s=1:2"}), "--samples");
        VERIFY_CONTAINS(refusal({"time.end_s=1,2"}, 5), "nothing to sample");
        VERIFY_CONTAINS(refusal({"a=0:1:1000000000", "b=0:1:1e30"}), "at most 1000");
        VERIFY_CONTAINS(refusal({"time.end=1,2"}), "--vary time.end: time.end: This key is unknown. Did you mean");
        VERIFY_CONTAINS(refusal({"parameters.widht=1,2"}), "Did you mean \"width\"");
        VERIFY_CONTAINS(refusal({}, 0, 3), "every seed gives the same run");
    }

    void aFolderTakesOnlyItsOwnStudy() {
        const Bench bench;
        fs::create_directories(bench.folder / "runs");
        VERIFY_CONTAINS(refusalOf([&] { bench.place({"time.end_s=1,2"}); }), "has runs, which is not from a study");
        fs::rename(bench.folder / "runs", bench.folder / "mine");
        bench.place({"time.end_s=1,2"});
        QCOMPARE(refusalOf([&] { bench.place({"time.end_s=1:2:2"}); }), "");
        VERIFY_CONTAINS(refusalOf([&] { bench.place({"time.end_s=1,3"}); }), "other keys or values");
        VERIFY_CONTAINS(refusalOf([&] { bench.place({"time.end_s=1,2"}, {"parameters.width=30"}); }),
                        "another parameters.width");
        QVERIFY(fs::exists(bench.folder / "mine"));
    }

    void aStudyRunsOnceAtATime() {
        Bench bench;
        const Study study = bench.place({"time.end_s=1,2"});
        const FileLock other(bench.folder / ".lock");
        QVERIFY(other.take());
        VERIFY_CONTAINS(refusalOf([&] { conductStudy(study, {}, bench); }), "being run already");
    }

    void stopsBeforeTheDiskIsFull() {
        Bench bench;
        const Study study = bench.place({"time.end_s=1,2"});
        StudyOptions options;
        options.spareBytes = 2 * fs::space(bench.folder).capacity;
        QVERIFY_THROWS_EXCEPTION(RunError, conductStudy(study, options, bench));
        QCOMPARE(countOf(readRows(study), State::Waiting), 2);
        options = {};
        options.lastFrameOnly = true;
        QCOMPARE(countOf(conductStudy(study, options, bench), State::Finished), 2);
        QCOMPARE(std::distance(fs::directory_iterator(study.runFolder(1) / "frames"), {}), 1);
        QCOMPARE(readSummary(study.runFolder(1)).frames.at(0).time, 2);
    }

    void aDamagedRunIsAFailedRowUntilItIsRetried() {
        Bench bench;
        const Study study = bench.place({"time.end_s=1,2"});
        conductStudy(study, {}, bench);
        replaceFile(study.runFolder(0) / "summary.json", "{");
        VERIFY_CONTAINS(conductStudy(study, {}, bench)[0].message(), "damaged");
        StudyOptions options;
        options.retry = true;
        QCOMPARE(countOf(conductStudy(study, options, bench), State::Finished), 2);
    }

    void theMapCountsEachRunOnce() {
        const Case plate = blockCase({"fracture.length_scale_mm=0.5"}).plate;
        StudyRow whole{State::Finished};
        whole.solved = std::make_shared<const RunPlate>(RunPlate{plate, buildOutline(plate.sketch)});
        StudyRows rows{whole, whole, whole, whole, {State::Failed}};
        rows[0].cracks = {{0, {}, 0, {{5, 0}, {5, 5}, {5, 10}}}, {0, {}, 0, {{0, 5}, {10, 5}}}};
        rows[1].cracks = {{0, {}, 0, {{6, 0}, {6, 10}}}};
        rows[2].cracks = {{0, {}, 0, {{5.5, 0}, {5.5, 2}}}};
        const CrackProbability map = crackProbability(rows, {0, 1, 2, 3, 4});
        QVERIFY(map.runs == 4 && map.cracked == 3 && map.reach == 1);
        QCOMPARE(map.at({5.5, 1}), 0.75);
        QCOMPARE(map.at({5.5, 5}), 0.5);
        QCOMPARE(map.at({6.9, 8}), 0.25);
        QCOMPARE(map.at({7.1, 8}), 0);
        QCOMPARE(map.at({-1, 5}), 0);
    }

    void scatterOfStrengthServesForSeeds() {
        const auto plan = [](const Strings& overrides) {
            return planStudy(refractoryCase(overrides), planOf({}, 0, 3));
        };
        QCOMPARE(plan({}).size(), 3U);
        VERIFY_CONTAINS(refusalOf([&] { plan({"fracture.strength_scatter=0"}); }), "fracture.strength_scatter");
        VERIFY_CONTAINS(refusalOf([&] {
                            plan({"fracture.model=AT2", "fracture.length_scale_mm=1"});
                        }),
                        "fracture.scatter_J_m2");
    }

    void readsFormatOne() {
        const fs::path fixture = sourcePath("tests/fixtures/format_1/study");
        const Study study = readStudy(fixture);
        QVERIFY(designOf(study.plan) == study.design);
        const StudyRows rows = readRows(study);
        QVERIFY(countOf(rows, State::Finished) > 0 && countOf(rows, State::Failed) > 0);
        // Columns are only ever added, at the end.
        Grid table = studyGrid(study, rows);
        QCOMPARE(table.at(0, 14).text, "caveats");
        QCOMPARE(table.at(1, 14).text, "unloaded length_scale_too_large");
        for (GridRow& row : table.rows)
            row.resize(12);
        QCOMPARE(delimitedText(table), contentOf(fixture / "table.csv").substr(3));

        const Bench bench;
        fs::create_directories(bench.folder);
        for (const auto& [text, remedy] : {std::pair("{\"format\": 2}", "Update"), {"{\"format\": 1", "damaged"}}) {
            replaceFile(bench.folder / "study.json", text);
            VERIFY_CONTAINS(refusalOf([&] { readStudy(bench.folder); }), remedy);
        }
    }
};

QTEST_GUILESS_MAIN(TestStudy)
#include "test_study.moc"
