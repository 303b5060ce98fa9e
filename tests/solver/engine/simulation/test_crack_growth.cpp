#include "solver/engine/simulation/crack_growth.h"
#include "solver/engine/simulation/crack_line.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

using Lines = std::vector<std::vector<Point>>;

/// In a strip between y = 0 and y = 100, with ℓ = 2 mm.
struct History {
    std::vector<Crack> cracks;
    double time = 0;
    double chipDepth = -100; ///< What lies below it has spalled.

    void find(const Lines& lines) {
        const CrackRule rule{.lengthScale = 2,
                             .shortest = 10,
                             .goesByOpening = true,
                             .rimDepth = 5,
                             .edgeReach = 0.5,
                             .crackReach = 0.5};
        std::vector<Crack> found;
        for (const std::vector<Point>& line : lines)
            found.push_back({time + 1, line.front(), lineLength(line), line});
        growCracks(cracks, found, rule,
                   {time, time + 1, [&](Point place) { return place.y <= std::max(chipDepth, 0.0) || place.y >= 100; },
                    [&](Point place) { return place.y < chipDepth + 5; },
                    [&](Point place) {
                        return place.y <= chipDepth ? std::optional(Point{place.x, 0}) : std::nullopt;
                    }});
        ++time;
    }
};

} // namespace

class TestCrackGrowth : public QObject {
    Q_OBJECT

private slots:
    void aCrackKeepsItsNumberAndItsLineWhateverIsFoundLater() {
        History history;
        history.find({{{10, 0}, {10, 40}}, {{50, 20}, {50, 60}}});
        history.find({{{50, 30}, {50, 50}}, {{10, 5}, {10, 18}}, {{10, 22}, {10, 45}}});
        history.find({});
        QCOMPARE(history.cracks.size(), 2U);
        QCOMPARE(history.cracks[0].path.front().y, 0.0);
        COMPARE_NEAR(history.cracks[0].length, 45, 1e-9);
        COMPARE_NEAR(history.cracks[1].length, 40, 1e-9);
        QCOMPARE(history.cracks[1].onset, 1.0);
    }

    void aTipWithAHookStillReachesTheEdge() {
        History history;
        history.find({{{10, 60}, {10, 40}, {10, 12}, {12, 12.5}}});
        history.find({{{10, 60}, {10, 0}}});
        QCOMPARE(history.cracks.size(), 1U);
        QCOMPARE(history.cracks[0].path.back().y, 0.0);
    }

    void aSlowCrackDoesNotZigzag() {
        History history;
        Random random(3);
        for (int tip = 40; tip <= 90; tip += 2) {
            std::vector<Point> line;
            for (int y = 20; y < tip - 2; y += 4)
                line.push_back({10, double(y)});
            line.push_back({10 + random.between(-1.5, 1.5), double(tip)});
            history.find({line});
        }
        QCOMPARE(history.cracks.size(), 1U);
        COMPARE_NEAR(history.cracks[0].length, 70, 1.5);
    }

    void joiningIsAnEventAndBothCracksStay() {
        History history;
        history.find({{{10, 20}, {10, 80}}, {{60, 50}, {30, 50}}});
        for (int step = 0; step < 2; ++step)
            history.find({{{10, 20}, {10, 80}}, {{60, 50}, {10, 50}}});
        QCOMPARE(history.cracks.size(), 2U);
        QVERIFY(history.cracks[0].joinings.empty());
        QVERIFY((history.cracks[1].joinings == std::vector<Joining>{{2, 0}}));
    }

    void aBraidIsNoCrackAndAShortLinkIsOne() {
        History history;
        const Lines two{{{10, 20}, {10, 80}}, {{18, 20}, {18, 30}, {60, 80}}};
        history.find(two);
        history.find({{{10, 50}, {5, 55}, {5, 65}, {10, 70}}});
        QCOMPARE(history.cracks.size(), 2U);
        history.find({{{10, 25}, {18, 25}}});
        QCOMPARE(history.cracks.size(), 3U);
        QCOMPARE(history.cracks[2].joinings.size(), 2U);
    }

    void aCrackThatEndsOnAChipReachesTheBore() {
        History history;
        history.find({{{10, 60}, {10, 20}}});
        history.chipDepth = 8;
        history.find({{{10, 60}, {10, 8}}, {{10, 11}, {16, 11}, {16, 8}}});
        QCOMPARE(history.cracks.size(), 1U);
        COMPARE_NEAR(history.cracks[0].length, 60, 1e-9);
        history.chipDepth = 70;
        history.find({});
        COMPARE_NEAR(history.cracks[0].length, 60, 1e-9);
    }
};

QTEST_GUILESS_MAIN(TestCrackGrowth)
#include "test_crack_growth.moc"
