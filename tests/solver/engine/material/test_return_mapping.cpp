#include "solver/engine/material/flow_weight.h"
#include "solver/engine/material/return_mapping.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

const YieldShape paperShape{1.6, 2, 0.1, 0.75, 0.7, 5};

Tensor randomStrain(Random& random, const Elasticity& elasticity, double size) {
    return elasticity.completed(
        Tensor{random.between(-1, 1), random.between(-1, 1), random.between(-1, 1), random.between(-1, 1)} * size);
}

Tensor strainAfter(const Flow& flow, const Elasticity& elasticity, const FlowProblem& problem) {
    return elasticity.completed(problem.trialStrain - flow.increment);
}

/// Twice what the return mapping minimises, written on the tensors themselves.
double costAt(const Tensor& strain, const YieldSurface& surface, const Elasticity& elasticity,
              const FlowProblem& problem) {
    const Tensor drop = problem.trialStrain - strain;
    const double yield =
        surface.evaluate(StressPoint::of(elasticity.stress(strain, problem.young).principal()), problem.pc).value;
    return contract(elasticity.stress(drop, problem.young), drop) + problem.weight * square(std::max(yield, 0.0));
}

} // namespace

class TestReturnMapping : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<bool>("planeStrain");
        QTest::newRow("plane stress") << false;
        QTest::newRow("plane strain") << true;
    }

    void obeysTheFlowRule() {
        QFETCH_GLOBAL(bool, planeStrain);
        const Elasticity elasticity(0.1, planeStrain ? Plane::Strain : Plane::Stress);
        const YieldSurface surface(paperShape);
        Random random(2);
        int flows = 0;
        for (int trial = 0; trial < 5000; ++trial) {
            const FlowProblem problem{randomStrain(random, elasticity, std::pow(10, random.between(-4, -1))), 5e4, 350,
                                      std::pow(10, random.between(-5, -2))};
            const std::optional<Flow> flow = returnToSurface(surface, elasticity, problem);
            if (!flow) {
                QVERIFY(surface.evaluate(StressPoint::of(elasticity.stress(problem.trialStrain, 5e4).principal()), 350)
                            .value <= 0);
                continue;
            }
            ++flows;
            QVERIFY(flow->converged);
            const Tensor stress = elasticity.stress(strainAfter(*flow, elasticity, problem), 5e4);
            const YieldValue yield = surface.evaluate(StressPoint::of(stress.principal()), 350);
            QVERIFY(yield.value > 0 && yield.value < infinity);
            Principal expected = yield.slope.asGradient();
            std::sort(expected.begin(), expected.begin() + 2, std::greater());
            const double size = std::sqrt(contract(flow->increment, flow->increment));
            for (int i = 0; i < 3; ++i)
                COMPARE_NEAR(flow->increment.principal()[i], problem.weight * yield.value * expected[i],
                             2e-3 * size + 1e-10);
        }
        QVERIFY(flows > 3000);
    }

    void findsTheMinimumForAnyMaterialFarOutside() {
        QFETCH_GLOBAL(bool, planeStrain);
        Random random(3);
        for (int trial = 0; trial < 20000; ++trial) {
            const Elasticity elasticity(random.between(0, 0.45), planeStrain ? Plane::Strain : Plane::Stress);
            const YieldSurface surface({random.between(0.3, 2), random.between(1.2, 5), random.between(0.05, 1.95),
                                        random.between(0, 2), random.between(0, 0.95),
                                        trial % 10 == 0 ? 0 : random.between(0, 20)});
            const FlowProblem problem{randomStrain(random, elasticity, std::pow(10, random.between(-4, 1))),
                                      5e4 * std::pow(10, random.between(-4, 0)), random.between(20, 400),
                                      std::pow(10, random.between(-12, 0)), randomStrain(random, elasticity, 1e-3)};
            const std::optional<Flow> flow = returnToSurface(surface, elasticity, problem);
            if (!flow)
                continue;
            QVERIFY2(flow->converged, qPrintable(QString::number(trial)));
            const Tensor strain = strainAfter(*flow, elasticity, problem);
            const double pressure = -elasticity.stress(strain, problem.young).trace() / 3;
            QVERIFY(pressure > -surface.cohesion() - 1e-6 && pressure < problem.pc + 1e-6);
            const double cost = costAt(strain, surface, elasticity, problem);
            // Where the answer lies on the very end of the meridian, rounding alone can put it outside.
            for (int probe = 0; probe < 5 && cost < infinity; ++probe) {
                const Tensor other =
                    strain + randomStrain(random, elasticity, 1e-2 * std::sqrt(contract(strain, strain)));
                QVERIFY2(costAt(other, surface, elasticity, problem) >= cost * (1 - 1e-6),
                         qPrintable(QString::number(trial)));
            }
        }
    }

    void tangentMatchesFiniteDifferences() {
        QFETCH_GLOBAL(bool, planeStrain);
        const Elasticity elasticity(0.1, planeStrain ? Plane::Strain : Plane::Stress);
        const YieldSurface surface(paperShape);
        const Tensor strain{-4e-3, 1e-3, 1.5e-3, -1e-3};
        const auto respond = [&](const Tensor& change) {
            const FlowProblem problem{elasticity.completed(strain + change), 5e4, 350, 8e-5};
            const Flow flow = returnToSurface(surface, elasticity, problem).value();
            return std::pair(elasticity.stress(strainAfter(flow, elasticity, problem), 5e4), flow.tangent);
        };
        const auto slope = [&](const Tensor& along) {
            return (respond(along * 1e-6).first - respond(along * -1e-6).first) * 5e5;
        };
        const Stiffness tangent = respond({}).second;
        const double tolerance = 2e-4 * 5e4; // The tangent holds 10⁻⁴ of the elastic stiffness on purpose.
        COMPARE_NEAR(tangent.xx, slope({1, 0, 0, 0}).xx, tolerance);
        COMPARE_NEAR(tangent.xxYy, slope({1, 0, 0, 0}).yy, tolerance);
        COMPARE_NEAR(tangent.xxShear, slope({1, 0, 0, 0}).xy, tolerance);
        COMPARE_NEAR(tangent.yy, slope({0, 1, 0, 0}).yy, tolerance);
        COMPARE_NEAR(tangent.yyShear, slope({0, 1, 0, 0}).xy, tolerance);
        COMPARE_NEAR(tangent.shear, slope({0, 0, 0.5, 0}).xy, tolerance);
    }

    void fluidityAndHardeningHaveTheirUnits() {
        const Material material = printedCase().plate.material();
        COMPARE_NEAR(FlowWeight(material, 1e4).after(0) / 1e4, 4.08e-5, 1e-7);
        COMPARE_NEAR(FlowWeight(material, 0.05).after(0) / 0.05, 4.08e-5 * std::exp(-1), 1e-7);
        double sum = 0;
        for (int step = 0; step < 1000; ++step)
            sum += FlowWeight(material, 1e-4).after(1e-4 * step);
        COMPARE_NEAR(sum / FlowWeight(material, 0.1).after(0), 1, 1e-9);
        COMPARE_NEAR(hardening(material, 0.002), 10, 1e-12);
    }
};

QTEST_GUILESS_MAIN(TestReturnMapping)
#include "test_return_mapping.moc"
