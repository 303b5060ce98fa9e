#include "solver/engine/material/return_mapping.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

constexpr double young = 5e4;
const YieldSurface surface({1.6, 2, 0.1, 0.75, 0.7, 5});

struct Sample {
    Elasticity elasticity;
    CrackBand band;
    Tensor strain;

    Tensor stressAt(const Tensor& at) const {
        const Tensor whole = elasticity.completed(at);
        return elasticity.stress(elasticity.completed(whole - respond(band, elasticity, young, whole).crackStrain),
                                 young);
    }
};

Sample sampleOf(Random& random) {
    const Elasticity elasticity(random.between(0, 0.45), random.below(2) == 0 ? Plane::Stress : Plane::Strain);
    const Tensor strain{random.between(-1, 1), random.between(-1, 1), random.between(-1, 1), random.between(-0.1, 0.1)};
    return {elasticity,
            {std::pow(10, random.between(-2, 8)), random.below(2) * confinementFor(random.between(0, 1.5))},
            elasticity.completed(strain * std::pow(10, random.between(-4, -1)))};
}

double sizeOf(const Tensor& tensor) {
    return std::sqrt(contract(tensor, tensor));
}

} // namespace

class TestCrackBand : public QObject {
    Q_OBJECT

private slots:
    void aBrokenBandCarriesCompressionAndNoTension() {
        const Sample broken{{0.2, Plane::Stress}, {1e8, 0}, {}};
        COMPARE_NEAR(broken.stressAt({-1e-3, 2e-4, 0}).xx, -50, 1e-6);
        COMPARE_NEAR(sizeOf(broken.stressAt({1e-3, 0, 0})), 0, 1e-5);
        const Tensor openAndPressedAlong = broken.stressAt({0.1, -1e-3, 0});
        COMPARE_NEAR(openAndPressedAlong.xx, 0, 1e-3);
        COMPARE_NEAR(openAndPressedAlong.yy, -50, 1e-3);
    }

    void rubbleBearsNothingWhileOpenAndSlidesAtItsFriction() {
        for (const double friction : {0.1, 0.6, 1.5}) {
            const Sample rubble{{0.2, Plane::Stress}, {1e8, confinementFor(friction)}, {}};
            COMPARE_NEAR(sizeOf(rubble.stressAt({0.1, 0, 0.01})), 0, 1e-3);
            const Tensor sliding = rubble.stressAt({-1e-3, 0, 0.1});
            COMPARE_NEAR(std::tan(std::asin(-2 * sliding.radius() / (sliding.xx + sliding.yy))), friction, 1e-4);
        }
    }

    void theStressIsTheSlopeOfAConvexEnergy() {
        Random random(1);
        for (int trial = 0; trial < 2000; ++trial) {
            const Sample sample = sampleOf(random);
            Tensor other = sampleOf(random).strain;
            other.zz = sample.strain.zz;
            const Tensor change = sample.elasticity.completed(other) - sample.strain;
            QVERIFY(contract(sample.stressAt(other) - sample.stressAt(sample.strain), change) > 0);
        }
    }

    void aStrutHasTheTangentOfItsStress() {
        Random random(2);
        int struts = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            const Sample sample = sampleOf(random);
            const BandResponse response = respond(sample.band, sample.elasticity, young, sample.strain);
            if (response.regime != BandRegime::Strut)
                continue;
            ++struts;
            const double step = 1e-7 * sizeOf(sample.strain);
            const auto slope = [&](const Tensor& way) {
                return (sample.stressAt(sample.strain + way * step) - sample.stressAt(sample.strain)) * (1 / step);
            };
            COMPARE_NEAR(slope({1, 0, 0}).xx, response.tangent.xx, 1e-4 * young);
            COMPARE_NEAR(slope({0, 1, 0}).xx, response.tangent.xxYy, 1e-4 * young);
            COMPARE_NEAR(slope({0, 0, 0.5}).yy, response.tangent.yyShear, 1e-4 * young);
            COMPARE_NEAR(slope({0, 0, 0.5}).xy, response.tangent.shear, 1e-4 * young);
        }
        QVERIFY(struts > 300);
    }

    void flowAndCracksAnswerToTheSameStress() {
        Random random(3);
        int flows = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            const Sample sample = sampleOf(random);
            const double weight = std::pow(10, random.between(-6, -3));
            const std::optional<Flow> flow =
                returnToSurface(surface, sample.elasticity, {sample.strain, young, 350, weight, {}, sample.band});
            if (!flow)
                continue;
            QVERIFY(flow->converged);
            const Tensor left = sample.strain - flow->increment;
            const Tensor stress =
                sample.elasticity.stress(sample.elasticity.completed(left - flow->crackStrain), young);
            COMPARE_NEAR(sizeOf(sample.stressAt(left) - stress), 0, 1e-4 * young * sizeOf(sample.strain));
            const YieldValue yield = surface.evaluate(StressPoint::of(stress.principal()), 350);
            if (std::abs(yield.slope.p) > 10 || !std::isfinite(yield.value)) // At an end of the meridian.
                continue;
            ++flows;
            const Principal normal = yield.slope.asGradient();
            const double expected = weight * yield.value * std::hypot(normal[0], normal[1], normal[2]);
            COMPARE_NEAR(sizeOf(flow->increment), expected, 1e-3 * expected + 1e-5 * sizeOf(sample.strain));
        }
        QVERIFY(flows > 300);
    }
};

QTEST_GUILESS_MAIN(TestCrackBand)
#include "test_crack_band.moc"
