#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_reader.h"
#include "tests/support/support.h"

#include <QTemporaryDir>

using namespace platecrack;

namespace {

void checkTemperatures(const std::filesystem::path& folder) {
    const std::array radii{25.0, 30.0, 35.0, 45.0, 55.0};
    for (const auto& [time, values] : {std::pair(42.291, std::array{1542.0, 971.1, 578.4, 195.1, 65.7}),
                                       std::pair(60.0, std::array{1544.3, 1041.6, 670.5, 272.1, 106.1})})
        for (std::size_t i = 0; i < radii.size(); ++i)
            for (const Point way : {Point{0, 1}, Point{1, 0}, Point{-0.6, 0.8}})
                COMPARE_NEAR(probe(folder, "temperature", Point{160, 0} + way * radii[i], time), values[i], 10);
}

/// In s, of the printed case on the finest mesh and steps of the verification.
constexpr double convergedOnset = 124;

double distanceTo(const Crack& crack, Point point) {
    return std::min(norm(crack.path.front() - point), norm(crack.path.back() - point));
}

} // namespace

class TestPlateCases : public QObject {
    Q_OBJECT

private slots:
    void thePrintedCaseMeetsItsReferences() {
        const QTemporaryDir scratch;
        const std::filesystem::path folder = scratch.path().toStdString();
        Observer nobody;
        const Summary summary = runAndRecord(printedCase(), {folder}, nobody);
        QCOMPARE(summary.status, RunStatus::Finished);
        QCOMPARE(summary.endTime, 300.0);
        QVERIFY(summary.warnings.empty());
        checkTemperatures(folder);
        COMPARE_NEAR(probe(folder, "displacement_y", {160, 110}, 60), 0.0717, 0.03 * 0.0717);
        COMPARE_NEAR(probe(folder, "max_principal_stress", {160, 100}, 60), 27.6, 0.03 * 27.6);
        COMPARE_NEAR(probe(folder, "damage", {160, 110}, 60), 0.096, 0.1 * 0.096);
        COMPARE_NEAR(probe(folder, "plastic_strain", {160, 28}, 60), 0.0165, 0.1 * 0.0165);
        QCOMPARE(summary.cracks.size(), 1U);
        COMPARE_NEAR(summary.cracks[0].onset, convergedOnset, 0.1 * convergedOnset);
        COMPARE_NEAR(norm(summary.cracks[0].origin - Point{160, 110}), 0, 5);
        COMPARE_NEAR(summary.cracks[0].path.back().y, 56, 5);
    }

    void thePrintedCaseCracksAtTheSameTimeOnOtherMeshesAndSteps() {
        for (const char* change : {"mesh.size_factor=0.7", "time.max_step_s=1.5"})
            COMPARE_NEAR(record(printedCase({change, "time.end_s=140"})).steps.back().cracks.at(0).onset,
                         convergedOnset, 0.1 * convergedOnset);
    }

    void theCalibratedCaseHasItsThreeCracks() {
        const QTemporaryDir scratch;
        const std::filesystem::path folder = scratch.path().toStdString();
        Observer nobody;
        const Summary summary = runAndRecord(threeCrackCase(), {folder}, nobody);
        QCOMPARE(summary.status, RunStatus::Finished);
        checkTemperatures(folder);
        std::vector<Crack> cracks = summary.cracks;
        QCOMPARE(cracks.size(), 3U);
        COMPARE_NEAR(cracks[0].onset, 60, 0.08 * 60);
        COMPARE_NEAR(norm(cracks[0].origin - Point{160, 110}), 0, 5);
        COMPARE_NEAR(norm(cracks[0].path.back() - Point{160, 0}), 25, 1);
        if (cracks[1].origin.x > cracks[2].origin.x)
            std::swap(cracks[1], cracks[2]);
        for (const auto& [crack, tip] : {std::pair(cracks[1], Point{50, 94}), std::pair(cracks[2], Point{247, 104})}) {
            COMPARE_NEAR(crack.onset, 96, 0.2 * 96);
            COMPARE_NEAR(distanceTo(crack, tip), 0, 10);
            COMPARE_NEAR(distanceTo(crack, {160, 0}), 25, 7);
        }
        QVERIFY(std::ranges::count_if(summary.frames, [](FrameEntry frame) { return frame.iteration > 0; }) >= 10);
        QVERIFY(summary.ranges.at("damage").low >= 0 && summary.ranges.at("damage").high <= 1);
        QVERIFY(summary.ranges.at("temperature").low > 23.99 && summary.ranges.at("temperature").high < 1560);
    }

    void draftFindsTheFirstCrack() {
        for (const auto& [file, time] : {std::pair(printedCase({"solver.quality=draft"}), convergedOnset),
                                         std::pair(threeCrackCase({"solver.quality=draft"}), 60.0)}) {
            const Crack first = record(file).steps.back().cracks.at(0);
            COMPARE_NEAR(first.onset, time, 0.15 * time);
            COMPARE_NEAR(norm(first.origin - Point{160, 110}), 0, 5);
        }
    }
};

QTEST_GUILESS_MAIN(TestPlateCases)
#include "test_plate_cases.moc"
