#include "solver/results/store/summary.h"
#include "tests/support/program.h"

using namespace platecrack;

namespace {

const QString threeCracks = sourcePath("cases/slide_gate_plate_three_cracks.toml").c_str();
const QString block = sourcePath("tests/fixtures/block.toml").c_str();

} // namespace

class TestCommandLine : public QObject {
    Q_OBJECT

private slots:
    void runsAndProbes() {
        Program program;
        QCOMPARE(program.run({"run", "--set", "time.end_s=70", threeCracks, "--out", "a b", "--threads", "1", "--set",
                              "solver.quality=draft"}),
                 0);
        VERIFY_CONTAINS(program.output, "Finished at 70 s");
        VERIFY_CONTAINS(program.output, "Length (mm)\n    1 ");
        VERIFY_CONTAINS(program.output, "widest opening: 0.");
        VERIFY_CONTAINS(program.errors, "[##########] 100 %");
        QCOMPARE(readSummary(program.folder.filePath("a b").toStdString()).threads, 1);
        QCOMPARE(program.run({"probe", "a b", "--field", "temperature", "--at", "160,25", "--time", "60"}), 0);
        COMPARE_NEAR(QByteArray::fromStdString(program.output).toDouble(), 1544.3, 10);
        QCOMPARE(program.run({"probe", "--at", "-5,-5", "a b", "--field", "damage", "--time", "60"}), 2);
        VERIFY_CONTAINS(program.errors, "(-5, -5) mm is outside");
    }

    void calibratesACaseFromALaboratorysFile() {
        Program program;
        const QString plate = sourcePath("cases/slide_gate_plate_refractory.toml").c_str();
        const QString table = sourcePath("tests/fixtures/faults/azc.csv").c_str();
        QCOMPARE(program.run({"calibrate", plate, table, "--bar-height", "40", "--bar-span", "180", "--out", "c.toml"}),
                 0);
        VERIFY_CONTAINS(program.output, "in a bar 40 mm high on a span of 180 mm");
        VERIFY_CONTAINS(program.output, "Poisson's ratio: Illustrative");
        const std::filesystem::path written = program.folder.filePath("c.toml").toStdString();
        const CaseFile file = readCase(written);
        QVERIFY(file.doubts.empty() && file.plate.material().tensileStrength.at(20) < 18 / 1.2);
        QCOMPARE(program.run({"calibrate", "c.toml", table, "--test", "wedge_splitting", "--out", "c.toml"}), 2);
        VERIFY_CONTAINS(program.errors, "No column is known to hold the Travel");
        QCOMPARE(contentOf(written), file.text);
    }

    void badInputExitsWithTwoAndPrintsNoResult() {
        Program program;
        for (const QStringList& arguments : {QStringList{"run", "absent.toml", "--out", "o"},
                                             {"run", block},
                                             {"--bogus"},
                                             {"run", block, "--out", "o", "--set", "time.end=1"},
                                             {"run", block, "--out", "o", "--threads", "0"},
                                             {"run", block, "--out", block},
                                             {"run", block, "--out", ""},
                                             {"probe", "o", "--field", "damage", "--at", "1,1", "--time", "0"}}) {
            QCOMPARE(program.run(arguments), 2);
            QVERIFY(program.output.empty() && !program.errors.empty());
        }
    }

    void aFailedRunExitsWithThree() {
        Program program;
        QCOMPARE(program.run({"run", threeCracks, "--out", "o", "--set", "solver.max_iterations=2"}), 3);
        VERIFY_CONTAINS(program.errors, "did not converge");
    }

    void anInterruptedRunKeepsItsFrames() {
        Program program;
        program.start({"run", threeCracks, "--out", "o"});
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(program.folder.filePath("o/frames/frame_00003.vtu")), 60000);
        QVERIFY(program.interrupt());
        QCOMPARE(program.finish(), 130);
        const Summary summary = readSummary(program.folder.filePath("o").toStdString());
        QCOMPARE(summary.status, RunStatus::Stopped);
        QVERIFY(summary.frames.size() >= 4);
    }

    void withNoDisplayACaseRunsInTheTerminal() {
        Program program;
        QCOMPARE(program.run({block}), 0);
        VERIFY_CONTAINS(program.output, "Nothing heats or loads the plate.");
        VERIFY_CONTAINS(program.output, "results/block");
        QCOMPARE(program.run({"results/block"}), 0);
        VERIFY_CONTAINS(program.output, "Finished at 1 s");
    }

    void withNoDisplayAndNoCaseThePapersPlateRuns() {
        Program program;
        program.start({});
        QTRY_VERIFY_WITH_TIMEOUT(
            QFile::exists(program.folder.filePath("results/slide_gate_plate_three_cracks/summary.json")), 60000);
        QVERIFY(program.interrupt());
        QCOMPARE(program.finish(), 130);
        VERIFY_CONTAINS(program.output, "The run was stopped at");
    }
};

QTEST_GUILESS_MAIN(TestCommandLine)
#include "test_command_line.moc"
