#include "solver/engine/simulation/simulation.h"
#include "solver/engine/simulation/stress_estimate.h"
#include "tests/support/support.h"

using namespace platecrack;

class TestStressEstimate : public QObject {
    Q_OBJECT

private slots:
    void aPulledBlockReachesItsStrengthOnTime() {
        const StressEstimate estimate =
            estimateStress(blockCase({"fracture={model='cohesive'}", "materials.brick.tensile_strength_MPa=8",
                                      "time.end_s=10", "edge_groups.ends=['left','right']",
                                      "conditions.pull={type='pressure',edges='ends',pressure_MPa='-2*t'}"})
                               .plate);
        COMPARE_NEAR(estimate.first.value().time, 4, 1e-3);
        for (const double load : estimate.loads)
            COMPARE_NEAR(load, 2.5, 1e-3);
    }

    void itFindsWhereAndAboutWhenThePapersPlateCracks() {
        const CaseFile file = threeCrackCase({"time.end_s=80"});
        const std::vector<Crack> cracks = record(file).steps.back().cracks;
        const Crack& first = *std::ranges::min_element(cracks, {}, &Crack::onset);
        const StressEstimate::Moment found = estimateStress(file.plate).first.value();
        COMPARE_NEAR(std::log(found.time / first.onset), 0, std::log(1.5));
        COMPARE_NEAR(norm(found.place - first.origin), 0, 25);
    }

    void aStrongPlateHasNoFirstCrack() {
        const StressEstimate weak = estimateStress(refractoryCase().plate);
        const StressEstimate strong =
            estimateStress(refractoryCase({"materials.refractory.tensile_strength_MPa=90"}).plate);
        QVERIFY(weak.first && !strong.first);
        COMPARE_NEAR(norm(weak.first->place - Point{160, 0}), 30, 5);
        COMPARE_NEAR(weak.greatest.load / strong.greatest.load, 10, 1e-6);
    }
};

QTEST_GUILESS_MAIN(TestStressEstimate)
#include "test_stress_estimate.moc"
