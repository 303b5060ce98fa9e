#include "solver/engine/material/yield_surface.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

const YieldShape paperShape{1.6, 2, 0.1, 0.75, 0.7, 5};

} // namespace

class TestYieldSurface : public QObject {
    Q_OBJECT

private slots:
    void givesTheReferenceStrengths() {
        const YieldSurface surface(printedCase().plate.material().yield);
        const std::array<Principal, 4> tests{{{-1, 0, 0}, {1, 0, 0}, {-1, -1, 0}, {1, -1, 0}}};
        const std::array at350{105.9983, 11.1136, 296.8289, 13.6055};
        const std::array at200{71.3987, 9.9088, 170.1254, 10.9044};
        for (std::size_t i = 0; i < tests.size(); ++i) {
            COMPARE_NEAR(surface.strength(tests[i], 350), at350[i], 1e-4);
            COMPARE_NEAR(surface.strength(tests[i], 200), at200[i], 1e-4);
        }
    }

    void givesTheReferenceValuesAndGradients() {
        const YieldSurface surface(threeCrackCase().plate.material().yield);
        using Row = std::tuple<Principal, double, Principal>;
        for (const auto& [stress, value, gradient] : {Row{{-120, 0, 0}, 4.28579, {-0.312382, 1.075344, 1.075344}},
                                                      Row{{-30, 20, 0}, 10.64806, {-0.026927, 1.683849, 0.785570}}}) {
            const YieldValue yield = surface.evaluate(StressPoint::of(stress), 350);
            COMPARE_NEAR(yield.value, value, 1e-5);
            for (int i = 0; i < 3; ++i)
                COMPARE_NEAR(yield.slope.asGradient()[i], gradient[i], 1e-5);
        }
    }

    void isInfiniteBeyondTheMeridian() {
        QCOMPARE(YieldSurface(paperShape).evaluate({-5.01, 0, 0}, 350).value, infinity);
        QCOMPARE(YieldSurface(paperShape).evaluate({350.01, 0, 0}, 350).value, infinity);
    }

    void derivativesMatchFiniteDifferences() {
        Random random(1);
        for (int trial = 0; trial < 2000; ++trial) {
            const YieldSurface surface({random.between(0.3, 2), random.between(1.2, 5), random.between(0.05, 1.95),
                                        random.between(0, 2), random.between(0, 0.95), random.between(0, 20)});
            const StressPoint at{random.between(5, 300), random.between(-400, 400), random.between(-400, 400)};
            const YieldValue yield = surface.evaluate(at, 350);
            QCOMPARE(surface.contains(at, 350), yield.value <= 0);
            constexpr double h = 1e-4;
            const auto change = [&](StressPoint by) {
                const YieldValue up = surface.evaluate({at.p + h * by.p, at.x + h * by.x, at.y + h * by.y}, 350);
                const YieldValue down = surface.evaluate({at.p - h * by.p, at.x - h * by.x, at.y - h * by.y}, 350);
                return std::array{(up.value - down.value) / (2 * h), (up.slope.p - down.slope.p) / (2 * h),
                                  (up.slope.x - down.slope.x) / (2 * h), (up.slope.y - down.slope.y) / (2 * h)};
            };
            for (int i = 0; i < 3; ++i) {
                Principal axis{};
                axis[i] = 1;
                COMPARE_NEAR(yield.slope.asGradient()[i], change(StressPoint::of(axis))[0], 1e-6);
            }
            COMPARE_NEAR(yield.pp, change({1, 0, 0})[1], 1e-7);
            COMPARE_NEAR(yield.xx, change({0, 1, 0})[2], 1e-7);
            COMPARE_NEAR(yield.xy, change({0, 1, 0})[3], 1e-7);
            COMPARE_NEAR(yield.yy, change({0, 0, 1})[3], 1e-7);
        }
    }
};

QTEST_GUILESS_MAIN(TestYieldSurface)
#include "test_yield_surface.moc"
