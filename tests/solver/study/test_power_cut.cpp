// What a power cut would leave. This program's fsync and rename are watched, and only what was synced counts.
#include "solver/results/store/checkpoint_file.h"
#include "solver/study/store/study_row.h"
#include "solver/study/tasks/study_task.h"
#include "tests/support/support.h"

#include <QTemporaryDir>
#include <fcntl.h>
#include <mutex>
#include <set>
#include <thread>
#include <unistd.h>

using namespace platecrack;
namespace fs = std::filesystem;

namespace {

struct Disk {
    std::mutex mutex;
    std::map<fs::path, std::uintmax_t> bytes; ///< Of each file, as far as they are safe.
    std::set<fs::path> names;                 ///< That are safe in their folders.
    std::set<std::thread::id> frameSyncers;
    std::function<void(const fs::path&)> onRename = [](const fs::path& /*path*/) {};

    bool keeps(const fs::path& path, std::uintmax_t size) const {
        return names.contains(path) && bytes.contains(path) && bytes.at(path) >= size;
    }
    bool keeps(const fs::path& path) const { return keeps(path, fs::file_size(path)); }
};

Disk disk;

} // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" int fsync(int file) {
    const std::lock_guard lock(disk.mutex);
    const fs::path path = fs::read_symlink("/proc/self/fd/" + std::to_string(file));
    if (fs::is_directory(path))
        disk.names.insert(fs::directory_iterator(path), fs::directory_iterator());
    else
        disk.bytes[path] = fs::file_size(path);
    if (path.extension() == ".vtu")
        disk.frameSyncers.insert(std::this_thread::get_id());
    return 0;
}

extern "C" int rename(const char* from, const char* to) noexcept {
    const std::lock_guard lock(disk.mutex);
    const int result = renameat(AT_FDCWD, from, AT_FDCWD, to);
    disk.names.erase(to);
    disk.bytes[to] = std::exchange(disk.bytes[from], 0);
    disk.onRename(to);
    return result;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

class TestPowerCut : public QObject {
    Q_OBJECT

private slots:
    void nothingIsStoredBeforeWhatItNeeds() {
        const QTemporaryDir scratch;
        const fs::path root = fs::canonical(scratch.path().toStdString());
        StudyPlan plan;
        plan.variations = {Variation::parse("time.end_s=80,81")};
        const Study study = placeStudy(planStudy(blockCase(), plan), root / "new/study");
        QVERIFY(disk.keeps(study.folder / "study.json"));
        QVERIFY(disk.names.contains(study.folder) && disk.names.contains(root / "new"));

        const fs::path run = study.runFolder(0);
        const Case plate = study.caseOf(0).plate;
        int checkpoints = 0;
        Strings lost;
        disk.onRename = [&](const fs::path& path) {
            const auto need = [&](const fs::path& file, std::uintmax_t size) {
                if (!disk.keeps(file, size))
                    lost.push_back(file);
            };
            Summary summary;
            if (path == run / "summary.json") {
                summary = readSummary(run);
            } else if (path == run / "checkpoint.bin") {
                const StoredCheckpoint stored = unpackCheckpoint(contentOf(path), plate, path);
                summary = parseSummary(stored.summary, path);
                need(run / "history.csv", stored.historyBytes);
                need(run / "case.toml", fs::file_size(run / "case.toml"));
                ++checkpoints;
            } else {
                return;
            }
            if (disk.bytes[path] != fs::file_size(path))
                lost.push_back(path);
            for (std::size_t i = 0; i < summary.frames.size(); ++i)
                need(run / frameFile(i), fs::file_size(run / frameFile(i)));
        };
        const RunStatus status = performTask(study, 0, {});
        disk.onRename = [](const fs::path& /*path*/) {};
        QCOMPARE(status, RunStatus::Finished);
        QVERIFY2(lost.empty(), lost.empty() ? "" : lost.front().c_str());
        QVERIFY(checkpoints > 0 && disk.keeps(run / "checkpoint.bin") && disk.keeps(run / "summary.json"));
        for (const fs::path& folder : {run.parent_path(), run, run / "frames"})
            QVERIFY(disk.names.contains(folder));
        QVERIFY(!disk.frameSyncers.contains(std::this_thread::get_id()));

        recordFailure(study, 1, {{}, "why"});
        QVERIFY(disk.names.contains(study.runFolder(1)) && disk.keeps(study.runFolder(1) / "failure.txt"));
    }
};

QTEST_GUILESS_MAIN(TestPowerCut)
#include "test_power_cut.moc"
