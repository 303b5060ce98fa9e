// What was stored before a default or an equation changed keeps its meaning.
#include "solver/platform/files.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_reader.h"
#include "tests/support/support.h"

#include <QTemporaryDir>

using namespace platecrack;
namespace fs = std::filesystem;

namespace {

struct Copy {
    QTemporaryDir scratch;
    fs::path folder = scratch.filePath("run").toStdString();

    explicit Copy(const std::string& fixture) {
        fs::copy(sourcePath("tests/fixtures/" + fixture), folder, fs::copy_options::recursive);
    }
    double lastForce() const { return readHistory(folder).at("reaction_ram_x_N_mm").back(); }
};

Summary runInto(const fs::path& folder, const std::string& fixture, const Strings& changes, bool resume) {
    Observer quiet;
    return runAndRecord(readCase(sourcePath("tests/fixtures/" + fixture + "/case.toml"), changes),
                        {folder, 1, {}, resume}, quiet);
}

} // namespace

class TestEarlierRuns : public QObject {
    Q_OBJECT

private slots:
    void storedResultsKeepTheirModelAndTheirExpansion() {
        const fs::path folder = sourcePath("tests/fixtures/format_2/first_defaults");
        QVERIFY(readCase(folder / "case.toml").plate.fracture.traits().usesStrength);
        const StoredRun run = openRun(folder);
        QCOMPARE(run.plate.fracture.model, DamageModel::At2);
        QVERIFY(!run.summary.verdict->usesStrength);
        COMPARE_NEAR(run.plate.material().thermalStrain(900), 8e-6 * 600, 1e-12);
    }

    void storedResultsOpenThoughTheirCaseIsNowRefused() {
        const Copy copy("format_2/first_defaults");
        replaceFile(copy.folder / "case.toml",
                    contentOf(copy.folder / "case.toml") +
                        "[conditions.lost]\ntype = 'heat_flux'\nedges = 'left'\nflux_W_m2 = 1e5\n");
        VERIFY_CONTAINS(refusalOf([&] { readCase(copy.folder / "case.toml"); }), "would do nothing");
        QCOMPARE(openRun(copy.folder).plate.conditions.count("lost"), 1U);
        replaceFile(copy.folder / "case.toml", contentOf(copy.folder / "case.toml") +
                                                   "[conditions.dip]\ntype = 'temperature'\nedges = "
                                                   "'top'\ntemperature_C = 'abs(t - 0.3) < 0.001 ? -500 : 20'\n");
        VERIFY_CONTAINS(refusalOf([&] { readCase(copy.folder / "case.toml"); }), "reaches -500");
        QCOMPARE(openRun(copy.folder).plate.conditions.count("dip"), 1U);
    }

    void anOldCheckpointResumesWithItsOwnValuesAndSaysSo() {
        const std::string fixture = "format_2/first_defaults";
        const Copy resumed(fixture);
        for (const char* end : {"time.end_s=2", "time.end_s=3"}) {
            const Summary summary = runInto(resumed.folder, fixture, {end}, true);
            QVERIFY(summary.status == RunStatus::Finished && !summary.verdict->usesStrength);
            QCOMPARE(summary.warnings.size(), 1U);
            VERIFY_CONTAINS(summary.warnings[0].message, "An earlier release computed this run up to 1 s.");
        }
        const Copy fresh(fixture);
        runInto(fresh.folder, fixture,
                {"time.end_s=3", "fracture.model=AT2", "materials.brick.expansion_reference_C=300"}, false);
        COMPARE_NEAR(resumed.lastForce(), fresh.lastForce(), 0.01 * fresh.lastForce());
    }

    void aCheckpointOfFormat3KeepsTheTimeOfOverstress() {
        const std::string fixture = "format_3/resumable";
        const Copy resumed(fixture);
        const Copy fresh(fixture);
        const Summary summary = runInto(resumed.folder, fixture, {"time.end_s=2"}, true);
        const double flow = runInto(fresh.folder, fixture, {"time.end_s=2"}, false).ranges.at("plastic_strain").high;
        QVERIFY(flow > 0);
        VERIFY_CONTAINS(summary.warnings.at(0).message, "An earlier release");
        COMPARE_NEAR(summary.ranges.at("plastic_strain").high, flow, 0.01 * flow);
    }
};

QTEST_GUILESS_MAIN(TestEarlierRuns)
#include "test_earlier_runs.moc"
