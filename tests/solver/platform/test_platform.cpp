// The limits of control groups, on mock trees, and what a save keeps of a file.
#include "solver/platform/core_sharing.h"
#include "solver/platform/cores.h"
#include "solver/platform/files.h"
#include "solver/platform/memory.h"
#include "tests/support/support.h"

#include <QTemporaryDir>
#include <sched.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

using namespace platecrack;
namespace fs = std::filesystem;

/// The machine has 64 cores, whatever it has.
extern "C" int omp_get_num_procs() noexcept { // NOLINT(readability-identifier-naming)
    return 64;
}

// Each compiler's omp.h declares the function above in its own way, so it cannot be included.
extern "C" int omp_get_max_threads() noexcept;           // NOLINT(readability-identifier-naming)
extern "C" void omp_set_num_threads(int count) noexcept; // NOLINT(readability-identifier-naming)

namespace {

struct Root {
    QTemporaryDir folder;
    fs::path path = folder.path().toStdString();

    fs::path put(const std::string& name, const std::string& content) const {
        makeFolder((path / name).parent_path());
        replaceFile(path / name, content);
        return path / name;
    }
};

std::string failureToSave(const fs::path& path, const std::string& content = "new") {
    try {
        saveFile(path, content);
    } catch (const RunError& error) {
        return error.what();
    }
    return {};
}

std::array<unsigned, 3> rightsOf(const fs::path& path) {
    struct stat status {};
    stat(path.c_str(), &status);
    return {status.st_uid, status.st_gid, status.st_mode & 07777U};
}

} // namespace

class TestPlatform : public QObject {
    Q_OBJECT

private slots:
    void theTightestGroupOfVersion2Counts() {
        const Root root;
        root.put("proc/meminfo", "MemTotal: 9000 kB\nMemAvailable: 8000 kB\n");
        QCOMPARE(usableCores(root.path), 64);
        root.put("proc/self/cgroup", "0::/jobs/a:b\n");
        root.put("proc/self/mountinfo", "20 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
                                        "30 20 0:26 / /sys/fs/cgroup rw shared:9 - cgroup2 cgroup2 rw,nsdelegate\n");
        root.put("sys/fs/cgroup/jobs/a:b/cpu.max", "max 100000\n");
        root.put("sys/fs/cgroup/jobs/a:b/memory.max", "max\n");
        QCOMPARE(usableCores(root.path), 64);
        QCOMPARE(freeMemory(root.path), 8000 * 1024);
        root.put("sys/fs/cgroup/jobs/cpu.max", "175000 50000\n");
        root.put("sys/fs/cgroup/jobs/memory.max", "5000000\n");
        root.put("sys/fs/cgroup/jobs/memory.stat", "anon 1000000\nfile 3000000\n");
        QCOMPARE(usableCores(root.path), 3);
        QCOMPARE(freeMemory(root.path), 4e6);
        root.put("sys/fs/cgroup/jobs/a:b/cpu.max", "20000 100000\n");
        QCOMPARE(usableCores(root.path), 1);
    }

    void theThreadsKeepToTheCoresThatOthersLeaveFree() {
        const Root root;
        const auto work = [&](const std::string& ticks, const std::string& elsewhere) {
            root.put("proc/stat", "cpu  9 9 9 9\ncpu" + std::to_string(sched_getcpu()) + ' ' + ticks +
                                      " 0 0 5\ncpu1023 " + elsewhere + " 0 0 5\nintr 1 2 3 4\n");
            QTest::qSleep(200);
        };
        work("0", "0");
        omp_set_num_threads(3);
        CoreSharing sharing(root.path);
        work("0", "9000000");
        sharing.adjust();
        QCOMPARE(omp_get_max_threads(), 3);
        work("9000000", "9000000");
        sharing.adjust();
        QCOMPARE(omp_get_max_threads(), 1);
        work("9000000", "9000000");
        sharing.adjust();
        QCOMPARE(omp_get_max_threads(), 3);
    }

    void aContainerOfVersion1SeesOnlyItsOwnGroups() {
        const Root root;
        root.put("proc/meminfo", "MemAvailable: 8000 kB\n");
        root.put("proc/self/cgroup", "5:cpuset:/\n4:memory:/box 1/run\n3:cpu,cpuacct:/box 1\n0::/\n");
        root.put("proc/self/mountinfo",
                 "31 20 0:27 / /sys/fs/cgroup/cpuset rw - cgroup cgroup rw,cpuset\n"
                 "32 20 0:28 /box\\0401 /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct\n"
                 "33 20 0:29 /box\\0401 /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n"
                 "34 20 0:29 /other /mnt ro - cgroup cgroup rw,memory\n");
        root.put("mnt/memory.limit_in_bytes", "1\n");
        root.put("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n");
        root.put("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "-1\n");
        root.put("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
        QCOMPARE(usableCores(root.path), 64);
        QCOMPARE(freeMemory(root.path), 8000 * 1024);
        root.put("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "400000\n");
        root.put("sys/fs/cgroup/memory/run/memory.limit_in_bytes", "3000000\n");
        root.put("sys/fs/cgroup/memory/run/memory.stat", "cache 900000\nrss 1\ntotal_rss 500000\n");
        QCOMPARE(usableCores(root.path), 4);
        QCOMPARE(freeMemory(root.path), 2.5e6);
    }

    void aSaveKeepsLinksOfEveryKind() {
        const Root root;
        const fs::path real = root.put("far/real", "what it was");
        fs::create_hard_link(real, root.path / "hard");
        fs::create_symlink("far/real", root.path / "soft");
        for (const char* content : {"new", "longer than what it was"}) {
            saveFile(root.path / "soft", content);
            QCOMPARE(contentOf(root.path / "hard"), content);
        }
        {
            const FullDisk full(5);
            VERIFY_CONTAINS(failureToSave(real, "too much"), "could not be written");
        }
        QCOMPARE(contentOf(real), "longer than what it was");
        QCOMPARE(std::distance(fs::directory_iterator(root.path / "far"), {}), 1);

        fs::create_symlink("far/absent", root.path / "ahead");
        saveFile(root.path / "ahead", "new");
        QCOMPARE(contentOf(root.path / "far/absent"), "new");
        fs::create_symlink("loop", root.path / "loop");
        VERIFY_CONTAINS(failureToSave(root.path / "loop"), "could not be written");
        for (const char* name : {"soft", "ahead", "loop"})
            QVERIFY(fs::is_symlink(root.path / name));
    }

    void aSaveKeepsModeAndAttributesAndRefusesAReadOnlyFile() {
        const Root root;
        const fs::path file = root.put("file", "old");
        fs::permissions(file, fs::perms(0640));
        const bool hasAttribute = setxattr(file.c_str(), "user.batch", "7", 1, 0) == 0;
        saveFile(file, "kept");
        QCOMPARE(rightsOf(file)[2], 0640);
        QCOMPARE(getxattr(file.c_str(), "user.batch", nullptr, 0) == 1, hasAttribute);
        fs::permissions(file, fs::perms(0444));
        VERIFY_CONTAINS(failureToSave(file), file.string() + " is read-only");
        QCOMPARE(contentOf(file), "kept");
    }

    void aSaveKeepsOwnerAndGroup() {
        const Root root;
        const fs::path file = root.put("file", "old");
        const std::array<unsigned, 3> rights{1201, 1300, 0660};
        if (chown(file.c_str(), rights[0], rights[1]) != 0)
            QSKIP("Only root can give a file away.");
        fs::permissions(file, fs::perms(rights[2]));
        saveFile(file, "by root");
        QVERIFY(rightsOf(file) == rights);

        fs::permissions(root.path, fs::perms::all);
        const pid_t colleague = fork();
        if (colleague == 0)
            _exit(setgid(1300) == 0 && setuid(1202) == 0 && failureToSave(file).empty() ? 0 : 1);
        int status = -1;
        waitpid(colleague, &status, 0);
        QCOMPARE(status, 0);
        QCOMPARE(contentOf(file), "new");
        QVERIFY(rightsOf(file) == rights);
    }
};

QTEST_APPLESS_MAIN(TestPlatform)
#include "test_platform.moc"
