#include "solver/engine/material/driving_force.h"
#include "solver/engine/material/scatter_field.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

const Elasticity elasticity(0.2, Plane::Strain);

double energyOf(const Principal& strain) {
    const Tensor tensor{strain[0], strain[1], 0, strain[2]};
    return contract(elasticity.stress(tensor, 1), tensor) / 2;
}

double force(DrivingForceKind kind, const Principal& strain, double gamma = 0) {
    return drivingForce({.drivingForce = kind, .starConvexGamma = gamma}, elasticity, strain, 1, 1);
}

Principal randomStrain(Random& random) {
    return {random.between(-1, 1), random.between(-1, 1), random.between(-1, 1)};
}

} // namespace

class TestDrivingForce : public QObject {
    Q_OBJECT

private slots:
    void theCrackLoadIsOneAtTheStrength() {
        const Elasticity thinPlate(0.1, Plane::Stress);
        for (const DamageModel model : {DamageModel::At2, DamageModel::At1}) {
            FractureSettings settings;
            settings.model = model;
            // At the peak d is 1/4 in AT2, and 0 in AT1.
            const double strain =
                0.8 * tensileStrength(settings, 0.1, 5e4, 0.15) / 5e4 / (model == DamageModel::At2 ? 0.5625 : 1);
            COMPARE_NEAR(crackLoad(settings, thinPlate, {strain, -0.1 * strain, -0.1 * strain}, 5e4, 0.15), 0.8, 1e-6);
        }
    }

    void spectralPartsAddUpToTheEnergy() {
        Random random(4);
        for (int trial = 0; trial < 200; ++trial) {
            const auto [a, b, c] = randomStrain(random);
            const double opening = force(DrivingForceKind::Spectral, {a, b, c});
            const double closing = force(DrivingForceKind::Spectral, {-a, -b, -c});
            COMPARE_NEAR(opening + closing, energyOf({a, b, c}), 1e-14);
            QCOMPARE(isSqueezed({a, b, c}, elasticity), opening < closing);
        }
        QCOMPARE(force(DrivingForceKind::Spectral, {-1, -2, 0}), 0.0);
    }

    void volumetricDeviatoricSparesOnlyCompaction() {
        Random random(5);
        for (int trial = 0; trial < 200; ++trial) {
            const auto [a, b, c] = randomStrain(random);
            const double shrinkage = std::min(0.0, (a + b + c) / 3);
            COMPARE_NEAR(force(DrivingForceKind::VolumetricDeviatoric, {a, b, c}),
                         energyOf({a - shrinkage, b - shrinkage, c - shrinkage}), 1e-14);
        }
    }

    void starConvexChangesCompressionAlone() {
        const Principal squeezed{-1, 0.2, 0.2};
        const Principal pulled{1, -0.2, -0.2};
        COMPARE_NEAR(force(DrivingForceKind::StarConvex, squeezed, -1), energyOf(squeezed), 1e-14);
        QCOMPARE(force(DrivingForceKind::StarConvex, squeezed, 0),
                 force(DrivingForceKind::VolumetricDeviatoric, squeezed));
        COMPARE_NEAR(force(DrivingForceKind::StarConvex, pulled, 3), energyOf(pulled), 1e-14);
        // Uniaxial compression does no damage from γ* = 3K/μ on.
        const double limit = 3 * elasticity.bulk() / elasticity.shear();
        QVERIFY(force(DrivingForceKind::StarConvex, squeezed, 0.99 * limit) > 0);
        QCOMPARE(force(DrivingForceKind::StarConvex, squeezed, 1.01 * limit), 0.0);
    }

    void noTensionStrainIsTheNearestOpening() {
        Random random(6);
        for (int trial = 0; trial < 500; ++trial) {
            Principal strain = randomStrain(random);
            const Principal opening = noTensionStrain(strain, 0.2);
            COMPARE_NEAR(force(DrivingForceKind::NoTension, strain), energyOf(opening), 1e-14);
            std::ranges::sort(strain, std::greater());
            // The conditions of the minimum: what remains carries no tension, and does no work on the opening.
            const Tensor open{opening[0], opening[1], 0, opening[2]};
            const Tensor rest = elasticity.stress(Tensor{strain[0], strain[1], 0, strain[2]} - open, 1);
            QVERIFY(std::ranges::min(opening) >= 0);
            QVERIFY(std::ranges::max(rest.principal()) <= 1e-14);
            COMPARE_NEAR(contract(rest, open), 0, 1e-14);
        }
    }

    void principalStressStartsAtTheCriticalStress() {
        FractureSettings settings{
            .lengthScale = 0.5, .drivingForce = DrivingForceKind::PrincipalStress, .principalStressZeta = 3};
        const auto at = [&](double stress) {
            const double strain = stress / 5e4;
            return drivingForce(settings, Elasticity(0.1, Plane::Stress), {strain, -0.1 * strain, -0.1 * strain}, 5e4,
                                0.15);
        };
        QCOMPARE(at(40.1), 0.0);
        QVERIFY(at(40.2) > 0);
        settings.criticalStress = 10;
        COMPARE_NEAR(at(20), 3 / (2 * 0.5) * (4 - 1), 1e-12);
        COMPARE_NEAR(at(-500), 0, 1e-12);
    }

    void tensileStrengthMatchesTheClosedForms() {
        const double scale = std::sqrt(5e4 * 0.15 / 0.5 * 1.1 / 1.08);
        COMPARE_NEAR(tensileStrength({.lengthScale = 0.5}, 0.1, 5e4, 0.15), std::sqrt(27.0 / 256) * scale, 1e-6);
        COMPARE_NEAR(tensileStrength({.model = DamageModel::At1, .lengthScale = 0.5}, 0.1, 5e4, 0.15),
                     std::sqrt(3.0 / 8) * scale, 1e-6);
    }

    void scatterIsSeededBoundedAndCorrelated() {
        const ScatterField field({20, 5, 7});
        QCOMPARE(field.at({3, 4}), ScatterField({20, 5, 7}).at({3, 4}));
        QVERIFY(field.at({3, 4}) != ScatterField({20, 5, 8}).at({3, 4}));
        Random random(7);
        constexpr int count = 20000;
        double mean = 0;
        std::array<double, 3> products{}; // At no, one and four correlation lengths.
        for (int i = 0; i < count; ++i) {
            const Point point{random.between(0, 2000), random.between(0, 2000)};
            const Point way = unit({random.between(-1, 1), random.between(-1, 1)});
            QVERIFY(std::abs(field.at(point)) < 20);
            mean += field.at(point) / count;
            for (int k = 0; k < 3; ++k)
                products[k] += field.at(point) * field.at(point + way * (5.0 * k * k)) / count;
        }
        COMPARE_NEAR(mean, 0, 0.3);
        COMPARE_NEAR(products[0], 400.0 / 3, 4);
        COMPARE_NEAR(products[1] / products[0], std::exp(-1), 0.04);
        COMPARE_NEAR(products[2] / products[0], 0, 0.04);
    }
};

QTEST_GUILESS_MAIN(TestDrivingForce)
#include "test_driving_force.moc"
