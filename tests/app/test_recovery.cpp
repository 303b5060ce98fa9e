#include "solver/platform/files.h"
#include "solver/results/store/continuation.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_reader.h"
#include "tests/support/program.h"

#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

using namespace platecrack;
namespace fs = std::filesystem;

namespace {

/// It cracks and refines, with every kind of state that a step carries on.
QStringList serviceRun(const QStringList& more = {}) {
    return QStringList{"run",       sourcePath("cases/slide_gate_plate_in_service.toml").c_str(),
                       "--threads", "1",
                       "--out",     "out",
                       "--set",     "solver.quality=draft",
                       "--set",     "mesh.size_factor=2",
                       "--set",     "fracture.length_scale_mm=2",
                       "--set",     "heat.crack_conductance_W_m2K=500",
                       "--set",     "band.yield_stress_MPa=240"} +
           more;
}

fs::path folderOf(const Program& program) {
    return program.folder.filePath("out").toStdString();
}

/// The history and every frame, byte for byte.
std::map<std::string, std::size_t> answerIn(const fs::path& folder) {
    std::map<std::string, std::size_t> hashes;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder))
        if (entry.path().extension() == ".vtu" || entry.path().extension() == ".csv" ||
            entry.path().extension() == ".pvd")
            hashes[entry.path().filename()] = std::hash<std::string>()(contentOf(entry.path()));
    return hashes;
}

Summary runBlock(const fs::path& folder, const Strings& changes, bool resumes) {
    Strings all{"conditions.hot={type='temperature',edges='left',temperature_C=100}", "time.adaptive=false"};
    all.insert(all.end(), changes.begin(), changes.end());
    Observer quiet;
    return runAndRecord(blockCase(all), {folder, 1, {}, resumes}, quiet);
}

} // namespace

class TestRecovery : public QObject {
    Q_OBJECT

private slots:
    void killedRunsOpenAndResumeToTheSameAnswer() {
        Program whole;
        QCOMPARE(whole.run(serviceRun()), 0);
        const Summary expected = readSummary(folderOf(whole));
        QVERIFY(!expected.cracks.empty() && expected.iterations > 300);
        Random random(7);
        int kills = 0;
        int fromCheckpoints = 0;
        while (kills < 30) {
            Program program;
            const fs::path folder = folderOf(program);
            for (int each = 0; each < 6; ++each) {
                fromCheckpoints += fs::exists(folder / "checkpoint.bin") ? 1 : 0;
                const fs::path awaited =
                    folder / frameFile(1 + random.below(static_cast<int>(expected.frames.size()) - 10));
                program.start(serviceRun({"--resume"}));
                while (!fs::exists(awaited) && !program.process.waitForFinished(1)) {
                }
                program.process.waitForFinished(random.below(150));
                program.process.kill();
                kills += program.finish() == -1 ? 1 : 0;
                const StoredRun run = openRun(folder);
                for (std::size_t i = 0; i < run.summary.frames.size(); i += 7)
                    QVERIFY(readFrame(folder, i, run.summary.frames[i])->mesh->nodeCount() > 0);
                readHistory(folder);
            }
            QCOMPARE(program.run(serviceRun({"--resume"})), 0);
            QVERIFY(answerIn(folder) == answerIn(folderOf(whole)));
            QCOMPARE(readSummary(folder).iterations, expected.iterations);
            QCOMPARE(readSummary(folder).cracks.at(0).onset, expected.cracks[0].onset);
        }
        QVERIFY(fromCheckpoints > 5);
    }

    void killedSavesLeaveAWholeFile() {
        const QTemporaryDir folder;
        const fs::path path = folder.filePath("case.toml").toStdString();
        const std::array versions{std::string(3'000'000, 'a'), std::string(2'000'000, 'b')};
        saveFile(path, versions[0]);
        Random random(3);
        for (int kills = 0; kills < 30; ++kills) {
            const pid_t child = fork();
            if (child == 0)
                for (int i = 1;; ++i)
                    saveFile(path, versions[i % 2]);
            QVERIFY(child > 0);
            usleep(random.below(20000));
            kill(child, SIGKILL);
            waitpid(child, nullptr, 0);
            QVERIFY(std::ranges::count(versions, contentOf(path)) == 1);
        }
    }

    void aSaveKeepsLinksAndPermissions() {
        const QTemporaryDir folder;
        const fs::path root = folder.path().toStdString();
        saveFile(root / "real", "old");
        fs::permissions(root / "real", fs::perms::owner_read | fs::perms::owner_write);
        fs::create_symlink("real", root / "link");
        saveFile(root / "link", "new");
        QCOMPARE(contentOf(root / "real"), std::string("new"));
        QVERIFY(fs::is_symlink(root / "link"));
        QVERIFY(fs::status(root / "real").permissions() == (fs::perms::owner_read | fs::perms::owner_write));
    }

    void aFinishedRunCanBeExtended() {
        const QTemporaryDir scratch;
        const fs::path root = scratch.path().toStdString();
        const Strings phased{"time={adaptive=false}", "phases.only.duration_s=1", "service.phases=['only']"};
        for (const auto& [first, longer] :
             {std::pair(Strings(), "time.end_s=3"), std::pair(phased, "service.heats=3")}) {
            Strings second = first;
            second.emplace_back(longer);
            const Summary brief = runBlock(root / "parts", first, false);
            const Summary extended = runBlock(root / "parts", second, true);
            QCOMPARE(extended.endTime, 3.0);
            QCOMPARE(extended.steps, 3 * brief.steps);
            QCOMPARE(runBlock(root / "whole", second, false).frames.size(), extended.frames.size());
            COMPARE_NEAR(readHistory(root / "parts").at("heat_stored_J_m").back(),
                         readHistory(root / "whole").at("heat_stored_J_m").back(), 1e-2);
            QCOMPARE(openRun(root / "parts").plate.time.end, 3.0);
            VERIFY_CONTAINS(refusalOf([&, shorter = first] { runBlock(root / "parts", shorter, true); }),
                            "already reached 3 s");
        }
    }

    void anotherCaseIsNotResumed() {
        const QTemporaryDir scratch;
        const fs::path folder = scratch.path().toStdString();
        runBlock(folder, {}, false);
        const auto before = answerIn(folder);
        VERIFY_CONTAINS(refusalOf([&] { runBlock(folder, {"parameters.width=30"}, true); }), "parameters.width");
        const FileLock other(folder);
        QVERIFY(other.take());
        VERIFY_CONTAINS(refusalOf([&] { runBlock(folder, {}, false); }), "Another run");
        QVERIFY(answerIn(folder) == before);
    }

    void aFullDiskStopsTheRunWhichThenGoesOn() {
        const QTemporaryDir scratch;
        const fs::path folder = scratch.path().toStdString();
        const Strings longer{"time.end_s=20", "mesh.max_size_mm=20", "mesh.heated_edge_size_mm=20"};
        runBlock(folder, {longer[1], longer[2]}, false);
        {
            const FullDisk full(7000);
            const Summary failed = runBlock(folder, longer, true);
            QVERIFY(failed.status == RunStatus::Failed);
            VERIFY_CONTAINS(failed.message, "Free some disk space");
        }
        QVERIFY(!openRun(folder).summary.frames.empty());
        QVERIFY(contentOf(folder / "history.csv").ends_with('\n'));
        QVERIFY(runBlock(folder, longer, true).status == RunStatus::Finished);
        QCOMPARE(readHistory(folder).at("time_s").size(), 80U);
    }

    void resultsFromElsewhereTouchNothingOutsideTheirFolder() {
        for (const char* name : {"history.csv", "summary.json.partial", "checkpoint.bin", "checkpoint.bin.partial",
                                 "results.pvd", "case.toml", "frames", "frames/frame_00005.vtu"}) {
            for (const bool resumes : {true, false}) {
                const QTemporaryDir scratch;
                const fs::path folder = scratch.filePath("results").toStdString();
                const fs::path outside = scratch.filePath("outside").toStdString();
                runBlock(folder, {}, false);
                fs::create_directory(outside);
                saveFile(outside / "frame_00000.vtu", "mine");
                fs::remove_all(folder / name);
                fs::create_symlink(name == std::string("frames") ? outside : outside / "frame_00000.vtu",
                                   folder / name);
                refusalOf([&] { runBlock(folder, {"time.end_s=2"}, resumes); });
                QCOMPARE(contentOf(outside / "frame_00000.vtu"), std::string("mine"));
                QCOMPARE(std::distance(fs::directory_iterator(outside), fs::directory_iterator()), 1);
            }
        }
    }

    void aStoredCheckpointOfFormat1Resumes() {
        const QTemporaryDir scratch;
        const fs::path folder = scratch.filePath("results").toStdString();
        fs::copy(sourcePath("tests/fixtures/format_1/resumable"), folder, fs::copy_options::recursive);
        const Summary before = readSummary(folder);
        Observer quiet;
        const CaseFile longer = readCase(folder / "case.toml", {"time.end_s=2"});
        QVERIFY(rewindToCheckpoint(longer, folder));
        const Summary after = runAndRecord(longer, {folder, 1, {}, true}, quiet);
        QVERIFY(after.status == RunStatus::Finished);
        QCOMPARE(after.steps, 2 * before.steps);
        std::string bytes = contentOf(folder / "checkpoint.bin");
        bytes[bytes.size() / 2] ^= 1;
        VERIFY_CONTAINS(refusalOf([&] { unpackCheckpoint(bytes, blockCase().plate, "c"); }), "damaged");
    }
};

QTEST_GUILESS_MAIN(TestRecovery)
#include "test_recovery.moc"
