#include "solver/case/file/case_words.h"
#include "solver/case/file/toml_text.h"
#include "solver/case/model/origins.h"
#include "solver/exchange/tables/measured_series.h"
#include "solver/lab/calibration.h"
#include "solver/lab/fit_text.h"
#include "solver/lab/material_edits.h"
#include "solver/lab/specimen_test.h"
#include "solver/lab/strengths.h"
#include "solver/lab/virtual_test.h"
#include "solver/support/text.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

Calibration calibrationOf(const Strings& overrides) {
    const CaseFile file = refractoryCase(overrides);
    return {file.plate, parseTree(file.text, "")["materials"]["refractory"]};
}

std::string strengths(const std::string& rows) {
    return "materials.refractory.measured.strengths={" + rows + "}";
}

Origin originIn(const Calibration& calibration, const std::string& trait) {
    return originOf(calibration.plate().material(), trait, calibration.plate().fracture.softening);
}

MeasuredCurve noisy(const std::vector<Point>& points, const TestSetup& setup, double slack = 0) {
    Random random(3);
    std::map<double, double> byTravel;
    for (const Point point : points)
        byTravel[point.x + slack] = point.y * (1 + 0.02 * std::numbers::sqrt3 * random.between(-1, 1));
    std::vector<Table::Row> rows;
    rows.reserve(byTravel.size());
    for (const auto& [x, y] : byTravel)
        rows.push_back({x, y});
    return {"made.csv", Table(rows), setup};
}

} // namespace

class TestCalibration : public QObject {
    Q_OBJECT

private slots:
    void aModulusOfRuptureGivesTheStrengthWithWhichTheBarReachesIt() {
        Calibration calibration =
            calibrationOf({strengths("a={test='bending',strength_MPa=17},"
                                     "b={test='bending',strength_MPa=19},"
                                     "c={test='bending',temperature_C=1400,strength_MPa=6,height_mm=40,span_mm=180},"
                                     "d={test='bending',temperature_C=800,strength_MPa=30},"
                                     "e={test='tension',temperature_C=800,strength_MPa=7}")});
        calibration.choose(Quantity::TensileStrength, ValueSource::Tension);
        calibration.deriveTensileStrength();
        const Table& table = calibration.plate().material().tensileStrength;
        QCOMPARE(table.rows().size(), 3);
        QCOMPARE(table.at(800), 7);
        for (const auto& [temperature, height, span, modulus] :
             {std::array{20.0, 25.0, 125.0, 18.0}, {1400, 40, 180, 6}}) {
            QVERIFY(table.at(temperature) > modulus / 2.2 && table.at(temperature) < modulus / 1.2);
            const TestSetup bar{.kind = LabTest::Bending, .span = span, .height = height, .thickness = 10};
            const std::vector<Point> curve =
                loadSpecimen(bar, crackLawOf(calibration.plate(), temperature), {0.8, 1.5});
            COMPARE_NEAR(1.5 * std::ranges::max(curve, {}, &Point::y).y * span / (10 * square(height)), modulus,
                         0.02 * modulus);
        }
        const Origin origin = originIn(calibration, "tensile_strength_MPa");
        QCOMPARE(origin.from, (Strings{"tension", "bending"}));
        QVERIFY(origin.isPartlyIllustrative && !origin.isOutdated);
    }

    // Between two loads the stress falls off more slowly, so a bar gains less over its tensile strength.
    void aBarWithTwoLoadsIsSimulatedAsItWas() {
        const TestSetup bar{.kind = LabTest::Bending, .span = 120, .height = 25, .thickness = 10, .innerSpan = 40};
        const std::vector<Point> curve = loadSpecimen(bar, {50e3, 0.1, 12, 0.15}, {0.9});
        // Beam theory with shear, under the loads: F a² (3L − 4a) / 12EI + 0.6 F a / GA.
        const double compliance = 1600.0 * 200 / (50e3 * 10 * 15625) + 0.6 * 40 * 2.2 / (50e3 * 250);
        const double stiffness = curve[1].y / curve[1].x;
        QVERIFY(stiffness < 1 / compliance && stiffness > 0.7 / compliance); // The rollers press in too.
        const double modulus = std::ranges::max(curve, {}, &Point::y).y * 120 / (10 * 625);
        const std::string bent = "a={test='bending',span_mm=120,strength_MPa=" + std::to_string(modulus);
        Calibration four = calibrationOf({strengths(bent + ",inner_span_mm=40}")});
        four.deriveTensileStrength();
        COMPARE_NEAR(four.plate().material().tensileStrength.at(20), 12, 0.15);
        Calibration three = calibrationOf({strengths(bent + "}")});
        three.deriveTensileStrength();
        QVERIFY(three.plate().material().tensileStrength.at(20) < 11.7);
    }

    void thePartialFractureEnergyIsTheStatedShare() {
        const TestSetup block = usualSetup(LabTest::WedgeSplitting);
        for (const double strength : {4.4, 9.0}) {
            const std::vector<Point> curve = loadSpecimen(block, {50e3, 0.1, strength, 0.18}, {.lastShare = 0.15});
            double work = 0;
            for (std::size_t i = 1; i < curve.size(); ++i)
                work += (curve[i].x - curve[i - 1].x) * (curve[i].y + curve[i - 1].y) / 2;
            COMPARE_NEAR(work / (block.thickness * ligamentOf(block) * 0.18), partialEnergyShare, 0.06);
        }
    }

    void oneColdCrushingStrengthKeepsTheHotSoftening() {
        VERIFY_CONTAINS(refusalOf([] { calibrationOf({}).deriveCrushingPressure(); }), "crushing strength first");
        Calibration cold =
            calibrationOf({strengths("a={strength_MPa=149},b={strength_MPa=151},c={test='shear',strength_MPa=3}")});
        cold.deriveCrushingPressure();
        const Table& pc = cold.plate().material().crushingPressure;
        COMPARE_NEAR(reachedStrength(cold.plate(), StrengthTest::Compression, 20).value(), 150, 0.01);
        QVERIFY(pc.at(20) > 400);
        COMPARE_NEAR(pc.at(1200) / pc.at(20), 200.0 / 350, 1e-4);
        QVERIFY(originIn(cold, "pc_MPa").isPartlyIllustrative);

        Calibration hot = calibrationOf({strengths("a={strength_MPa=150},b={temperature_C=1400,strength_MPa=40}")});
        hot.deriveCrushingPressure();
        COMPARE_NEAR(reachedStrength(hot.plate(), StrengthTest::Compression, 1400).value(), 40, 0.01);

        const CaseFile brittle = threeCrackCase({"fracture.length_scale_mm=10", strengths("a={strength_MPa=150}")});
        Calibration damaged(brittle.plate, parseTree(brittle.text, "")["materials"]["refractory"]);
        damaged.deriveCrushingPressure();
        VERIFY_CONTAINS(joined(damaged.findings()), "damage breaks the bar at");
    }

    // A band costs about a tenth more than Gf. Rollers that hindered the turning would add up to a quarter.
    void testsThatDisagreeAreNamed() {
        Calibration pulled = calibrationOf({strengths("a={test='tension',strength_MPa=7},b={test='tension',"
                                                      "strength_MPa=18},c={strength_MPa=150},d={strength_MPa=120}")});
        pulled.deriveTensileStrength();
        pulled.deriveCrushingPressure();
        VERIFY_CONTAINS(pulled.findings().front(), "range from 7 to 18 MPa");
        QVERIFY(joined(pulled.findings()).plain().find("range from 120") == std::string::npos);
    }

    void aSpecimenWorksOnItsCrackAlone() {
        for (const LabTest kind : {LabTest::WedgeSplitting, LabTest::NotchedBeam}) {
            const TestSetup setup = usualSetup(kind);
            const std::vector<Point> curve = loadSpecimen(setup, {20e3, 0.2, 2.4, 0.113}, {.lastShare = 0.01});
            double work = 0;
            for (std::size_t i = 1; i < curve.size(); ++i)
                work += (curve[i].x - curve[i - 1].x) * (curve[i].y + curve[i - 1].y) / 2;
            COMPARE_NEAR(work / (setup.thickness * ligamentOf(setup)), 0.113, 0.14 * 0.113);
        }
    }

    void aWedgeSplittingCurveGivesItsStrengthAndFractureEnergy() {
        TestSetup setup = usualSetup(LabTest::WedgeSplitting);
        setup.temperature = 1100;
        setup.wedgeAngle = 10;
        // One mesh alone moves the strength of so small a block by up to 6 %, and a real specimen has none.
        std::vector<Point> made = loadSpecimen(setup, {25e3, 0.1, 5, 0.2}, {.meshFactor = 1.4});
        double meshes = 1;
        for (const double factor : {0.7, 1.2}) {
            std::vector<Table::Row> rows;
            for (const Point point : loadSpecimen(setup, {25e3, 0.1, 5, 0.2}, {.meshFactor = factor}))
                rows.push_back({point.x, point.y});
            const Table other(rows);
            ++meshes;
            for (Point& point : made)
                point.y += (other.at(point.x) - point.y) / meshes;
        }
        const MeasuredCurve curve = noisy(made, setup, 0.03);
        double progress = 0;
        const FractureFit fit =
            fitFractureCurve(curve, 0.1, {{}, [&](double share) { progress = std::max(progress, share); }});
        QCOMPARE(progress, 1);
        QVERIFY(fit.best == Softening::Cornelissen && fit.tellsSofteningsApart);
        const SofteningFit& best = fit.fits.at(fit.best);
        COMPARE_NEAR(best.crack.strength, 5, 0.25);
        COMPARE_NEAR(best.crack.fractureEnergy, 200, 10);
        COMPARE_NEAR(best.crack.youngModulus, 25, 2 * best.deviation.youngModulus);
        COMPARE_NEAR(best.crack.slack, 0.03, 3 * best.deviation.slack);
        QVERIFY(best.deviation.strength > 0.01 && best.deviation.strength < 0.5);

        Tree material = calibrationOf({}).tree();
        material.set({"fracture_energy_J_m2"}, rowsTree(Table({{20, 140}, {1100, 90}})));
        const std::string id = addCurve(material, curve);
        Calibration calibration(refractoryCase({"fracture.softening=linear"}).plate, material);
        calibration.use(id, fit);
        QCOMPARE(calibration.plate().material().fractureEnergy.at(20), 140);
        COMPARE_NEAR(calibration.plate().material().fractureEnergy.at(1100), best.crack.fractureEnergy, 0.1);
        Tree root = parseTree(refractoryCase({"fracture.softening=linear"}).text, "");
        calibration.writeInto(root, {"materials", "refractory"});
        QVERIFY(parseCase(toText(root), "").doubts.empty());
        const CaseFile other = parseCase(toText(root), "", {"fracture.softening=linear"});
        VERIFY_CONTAINS(other.doubts.at(0).message, "out of date");
        Calibration renewed(other.plate, calibration.tree());
        renewed.renew();
        COMPARE_NEAR(renewed.plate().material().tensileStrength.at(1100), fit.fits.at(Softening::Linear).crack.strength,
                     0.01);

        setup.height = 110;
        QVERIFY(!withSetup(calibration.tree()["measured"][id], setup)["linear"].exists());
    }

    void aFitRefusesWhatItCannotUseAndCanBeStopped() {
        MeasuredCurve curve = noisy({}, usualSetup(LabTest::NotchedBeam));
        std::vector<Table::Row> rows(30);
        std::ranges::generate(rows, [x = 0.0]() mutable {
            return x += 0.004, Table::Row{x, 1e4 * x * std::exp(-x / 0.03)};
        });
        curve.rows = Table({rows.begin(), rows.begin() + 12});
        VERIFY_CONTAINS(refusalOf([&] { fitFractureCurve(curve, 0.1); }), "fallen by half");
        curve.rows = Table(rows);
        std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(
            Interrupted, fitFractureCurve(curve, 0.1, {stop.get_token(), [&](double) { stop.request_stop(); }}));
        curve.setup.notchDepth = 24;
        VERIFY_CONTAINS(refusalOf([&] { fitFractureCurve(curve, 0.1); }), "85 %");
    }

    void creepAndRelaxationGiveTheViscosity() {
        const Case truth = refractoryCase({"materials.refractory.flow.fluidity_Pa_s=2e5"}).plate;
        for (const TestSetup& setup :
             {TestSetup{.kind = LabTest::Creep, .temperature = 1200, .hold = 600, .stress = 78},
              TestSetup{LabTest::Relaxation, 1200, 0.6, 1e3, 1000}}) {
            const MeasuredCurve curve{"hold.csv", noisy(runVirtualTest(truth, setup).points, setup).rows, setup};
            const ViscosityFit fit = fitViscosity(refractoryCase().plate, curve);
            QVERIFY2(fit.objection.empty(), fit.objection.plain().c_str());
            COMPARE_NEAR(fit.fluidity, 2e5, 1e4);
            Tree material = calibrationOf({}).tree();
            const std::string id = addCurve(material, curve);
            Calibration calibration(refractoryCase().plate, material);
            calibration.use(id, fit);
            QCOMPARE(calibration.plate().material().fluidity, fit.fluidity);
            QCOMPARE(originIn(calibration, "viscosity").source, "hold.csv");
        }
    }

    void aCurveThatTheFlowLawCannotFollowIsNotUsed() {
        std::vector<Table::Row> rows(50);
        std::ranges::generate(rows, [hours = -1.0]() mutable {
            return ++hours, Table::Row{3600 * hours, 0.1 * std::sqrt(hours)};
        });
        MeasuredCurve curve{{}, Table(rows), {.kind = LabTest::Creep, .temperature = 1500, .stress = 0.2}};
        VERIFY_CONTAINS(fitViscosity(refractoryCase().plate, curve).objection, "does not flow at all below 71.4 MPa");
        curve.setup.stress = 71.6;
        const ViscosityFit fit = fitViscosity(refractoryCase().plate, curve);
        VERIFY_CONTAINS(fit.objection, "at best it misses");
        VERIFY_CONTAINS(refusalOf([&] { calibrationOf({}).use("creep", fit); }), "cannot follow");
    }
};

QTEST_GUILESS_MAIN(TestCalibration)
#include "test_calibration.moc"
