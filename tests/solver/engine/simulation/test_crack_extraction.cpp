#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/simulation/crack_extraction.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

/// A straight band that breaks from one end to the other.
struct Stroke {
    Point from;
    Point to;
    double time;
};

constexpr double lengthScale = 0.25;

std::vector<Crack> cracksOf(const std::vector<Stroke>& strokes, bool goesByOpening = false) {
    static const Case plate = blockCase({"mesh.max_size_mm=0.12"}).plate;
    static const MeshPointer mesh = startingMesh(plate, buildOutline(plate.sketch));
    State state(mesh, 0);
    for (int node = 0; node < mesh->nodeCount(); ++node) {
        for (const Stroke& stroke : strokes) {
            const double order = 1000 * stroke.time + norm(mesh->nodes[node] - stroke.from);
            if (distanceToSegment(mesh->nodes[node], stroke.from, stroke.to) < 0.13 &&
                order < state.breaking[node].order) {
                state.damage[node] = 1;
                state.breaking[node] = {stroke.time, order};
            }
        }
    }
    CrackRule rule = CrackRule::brittle(lengthScale);
    if (goesByOpening)
        rule = {.lengthScale = lengthScale, .shortest = 2.5, .goesByOpening = true};
    return extractCracks(state, rule);
}

} // namespace

class TestCrackExtraction : public QObject {
    Q_OBJECT

private slots:
    void measuresAStraightCrackInAnyDirection() {
        Random random(12);
        for (int trial = 0; trial < 20; ++trial) {
            const Stroke stroke{
                {random.between(1, 19), random.between(1, 3)}, {random.between(1, 19), random.between(7, 9)}, 4};
            const std::vector<Crack> cracks = cracksOf({stroke});
            QCOMPARE(cracks.size(), 1U);
            QCOMPARE(cracks[0].onset, 4.0);
            COMPARE_NEAR(norm(cracks[0].origin - stroke.from), 0, 0.13);
            COMPARE_NEAR(cracks[0].length, norm(stroke.to - stroke.from), 0.26);
            for (const Point point : cracks[0].path)
                COMPARE_NEAR(distanceToSegment(point, stroke.from, stroke.to), 0, 0.13);
        }
    }

    void aShortBandIsNoCrackUntilItHasGrown() {
        const Stroke start{{5, 5}, {5.7, 5}, 1};
        QVERIFY(cracksOf({start}).empty());
        const std::vector<Crack> cracks = cracksOf({start, {start.to, {9, 5}, 2}, {{9, 5}, {12, 5}, 3}});
        QCOMPARE(cracks.size(), 1U);
        QCOMPARE(cracks[0].onset, 2.0);
        COMPARE_NEAR(norm(cracks[0].origin - start.from), 0, 0.13);
    }

    void aCrackMayGrowBothWays() {
        const std::vector<Crack> cracks = cracksOf({{{10, 5}, {4, 5}, 1}, {{10, 5}, {14, 5}, 1}});
        QCOMPARE(cracks.size(), 1U);
        COMPARE_NEAR(cracks[0].length, 10, 0.3);
        COMPARE_NEAR(norm(cracks[0].origin - Point{10, 5}), 0, 0.13);
    }

    void tipsThatMeetMakeOneCrack() {
        const std::vector<Crack> cracks = cracksOf({{{10, 10}, {10, 4}, 1}, {{10, 0}, {10, 4}, 2}});
        QCOMPARE(cracks.size(), 1U);
        QCOMPARE(cracks[0].onset, 1.0);
        COMPARE_NEAR(cracks[0].length, 10, 0.2);
        COMPARE_NEAR(cracks[0].origin.y, 10, 0.13);
    }

    void tipsThatHookPastEachOtherMakeOneCrack() {
        for (const double straightTime : {1.0, 4.0}) {
            const auto cracksWith = [&](Point start, double overlap) {
                const Point bend{10.4 - overlap, 5.6};
                return cracksOf({{{1, 5}, {10, 5}, straightTime}, {start, bend, 2}, {bend, {10 - overlap, 5}, 3}},
                                true);
            };
            const std::vector<Crack> cracks = cracksWith({19, 5.6}, 1.8);
            QCOMPARE(cracks.size(), 1U);
            COMPARE_NEAR(cracks[0].length, 18, 0.7);
            QCOMPARE(cracksWith({8.6, 9.5}, 1.8).size(), 2U); // It comes from the side.
            QCOMPARE(cracksWith({19, 5.6}, 4).size(), 2U);    // What lies beyond it is a crack's length.
        }
    }

    void tipsThatPassByMoreThanTheyLieApartMakeOneCrack() {
        const auto count = [](double overlap) {
            return cracksOf({{{1, 5}, {10, 5}, 1}, {{19, 6.2}, {10 - overlap, 6.2}, 2}}, true).size();
        };
        QCOMPARE(count(1.8), 1U);
        QCOMPARE(count(-1), 2U);
    }

    void cracksThatMeetStayApart_data() {
        QTest::addColumn<std::vector<Stroke>>("strokes");
        using Strokes = std::vector<Stroke>;
        QTest::newRow("from one point of an edge") << Strokes{{{10, 0}, {5, 6}, 1}, {{10, 0}, {13, 5}, 1}};
        QTest::newRow("to one point of an edge") << Strokes{{{5, 6}, {10, 0}, 1}, {{13, 5}, {10, 0}, 1}};
        QTest::newRow("one in, one out") << Strokes{{{5, 6}, {10, 0}, 1}, {{10, 0}, {13, 5}, 2}};
        QTest::newRow("three at an edge")
            << Strokes{{{10, 10}, {10, 0}, 1}, {{10, 0}, {3, 5}, 2}, {{10, 0}, {15, 4}, 2}};
        QTest::newRow("into a side") << Strokes{{{2, 3}, {12, 3}, 1}, {{10, 9}, {10, 3}, 2}};
        QTest::newRow("a branch") << Strokes{{{2, 3}, {14, 3}, 1}, {{8, 3}, {10, 7}, 2}};
    }

    void cracksThatMeetStayApart() {
        QFETCH(std::vector<Stroke>, strokes);
        const std::vector<Crack> cracks = cracksOf(strokes);
        QCOMPARE(cracks.size(), strokes.size());
        for (const Stroke& stroke : strokes) {
            const Crack& crack = *std::ranges::min_element(cracks, {}, [&](const Crack& each) {
                return norm(each.path.front() - stroke.from) + norm(each.path.back() - stroke.to);
            });
            QCOMPARE(crack.onset, stroke.time);
            COMPARE_NEAR(crack.length, norm(stroke.to - stroke.from), 0.5);
            COMPARE_NEAR(norm(crack.origin - stroke.from), 0, 0.5);
        }
    }
};

QTEST_GUILESS_MAIN(TestCrackExtraction)
#include "test_crack_extraction.moc"
