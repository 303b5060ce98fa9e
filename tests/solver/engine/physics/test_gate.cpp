#include "solver/case/edits/gate_edits.h"
#include "solver/case/file/toml_text.h"
#include "solver/case/model/gate_motion.h"
#include "solver/case/model/levels.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/physics/supports.h"
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/results_reader.h"
#include "tests/support/support.h"

#include <QTemporaryDir>
#include <fmt/format.h>

using namespace platecrack;

namespace {

Strings operator+(Strings first, const Strings& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The printed half plate, free, with a bore of 50 mm at x = 160 and a stroke of 120 mm.
const Strings gate{"gate.plate=lower",
                   "conditions.frame.type=pressure",
                   "conditions.frame.pressure_MPa=0",
                   "conditions.steel={type='faces',film_coefficient_W_m2K=20,temperature_C=24}",
                   "plate.thickness_mm=40",
                   "time={}",
                   "phases.cast={duration_s=10,gate_open_percent=50}",
                   "service.phases=['cast']",
                   "mesh.size_factor=2",
                   "fracture.enabled=false"};
const Strings onlyHeat{"mechanics.enabled=false"};
const Strings boss{"sketch.circles.boss={centre='bore_centre',radius_mm=50}", "edge_groups.boss=['boss']",
                   "regions.boss={edges='boss',thickness_mm=55}"};

CaseFile gateCase(const Strings& changes = {}) {
    return printedCase(gate + changes);
}

GateMotion motionOf(const Strings& changes) {
    const Case plate = gateCase(changes).plate;
    return GateMotion::of(plate, buildOutline(plate.sketch)).value();
}

double valueAt(const Recording& run, const char* field, Point place) {
    return run.frames.back()->sample(field, place).value();
}

struct Stored {
    explicit Stored(const CaseFile& file) {
        Observer quiet;
        summary = runAndRecord(file, {folder, 1}, quiet);
    }

    QTemporaryDir scratch;
    std::filesystem::path folder = scratch.filePath("run").toStdString();
    Summary summary;
};

} // namespace

class TestGate : public QObject {
    Q_OBJECT

private slots:
    void movesAtItsSpeedFromOpeningToOpening() {
        const GateMotion motion =
            motionOf({"phases.close={duration_s=10,gate_open_percent=0}", "phases.cool.duration_s=10",
                      "service={phases=['cast','close','cool'],heats=2}", "gate.face_force_kN=60", onlyHeat[0]});
        for (const auto& [time, x] :
             {std::pair(0.0, 185.0), {10, 185}, {11, 225}, {13, 280}, {30, 280}, {31, 240}, {35, 185}})
            COMPARE_NEAR(motion.at(time).centre.x, x, 1e-6);
        QVERIFY(motion.at(10.6).isOpen && !motion.at(10.7).isOpen);
        QVERIFY(std::ranges::any_of(motion.landings(), [](double time) { return std::abs(time - 10.625) < 1e-9; }));
        QCOMPARE(motion.at(10).drag.x, 0.0);
        COMPARE_NEAR(motion.at(11).drag.x, 18, 1e-9);
        COMPARE_NEAR(motion.at(31).drag.x, -18, 1e-9);
        QVERIFY(motion.at(20).hasSteel && !motion.at(25).hasSteel);
    }

    void followsAnyTableOfOpeningsWithoutPassingItsSpeed() {
        Random random(5);
        for (int trial = 0; trial < 20; ++trial) {
            std::string rows;
            double last = 0;
            for (int row = 0; row < 6; ++row)
                rows += fmt::format("[{},{}],", row + random.between(0, 0.9), last = 25 * random.below(5));
            const double speed = random.between(10, 80);
            const GateMotion motion = motionOf({"phases.cast={duration_s=30,gate_open_percent=[" + rows + "]}",
                                                fmt::format("gate.speed_mm_s={}", speed)});
            for (int i = 0; i < 600; ++i)
                QVERIFY(norm(motion.at(0.05 * (i + 1)).centre - motion.at(0.05 * i).centre) <= 0.05 * speed + 1e-6);
            COMPARE_NEAR(motion.at(30).centre.x, last == 0 ? 280 : 210 - last / 2, 1e-6);
        }
    }

    void aClosedGateHeatsTheBoreOfTheUpperPlateAndTheFaceOfTheLower() {
        const Strings closed = onlyHeat + Strings{"phases.cast.gate_open_percent=0"};
        const Recording lower = record(gateCase(closed));
        const Recording upper = record(gateCase(closed + Strings{"gate.plate=upper"}));
        // A thick wall under a film of 5000 W/(m² K) reaches about 1280 °C in 10 s.
        COMPARE_NEAR(valueAt(lower, "temperature_at_0_mm", {280, 0}), 1280, 40);
        COMPARE_NEAR(valueAt(lower, "temperature_at_40_mm", {280, 0}), 24, 1);
        COMPARE_NEAR(valueAt(lower, "temperature", {160, 25}), 24, 1);
        COMPARE_NEAR(valueAt(upper, "temperature_at_0_mm", {280, 0}), 24, 1);
        COMPARE_NEAR(valueAt(upper, "temperature", {160, 25}), 1260, 40);
    }

    void anOpenGateHeatsAsAConditionOnTheBoreDoes() {
        const Strings insulated{"conditions.steel.film_coefficient_W_m2K=0", "phases.cast.gate_open_percent=100"};
        const Recording layered = record(gateCase(insulated));
        const Recording plane = record(printedCase({gate[1], gate[2], "time={end_s=10}", gate[8], gate[9]}));
        for (const Point place : {Point{160, 28}, {190, 0}, {160, 60}}) {
            COMPARE_NEAR(valueAt(layered, "temperature", place), valueAt(plane, "temperature", place), 5);
            COMPARE_NEAR(valueAt(layered, "stress_xx", place), valueAt(plane, "stress_xx", place), 2);
        }
    }

    void conservesHeatWithABossAMovingGateAndRadiation() {
        const Recording run =
            record(gateCase(onlyHeat + boss +
                            Strings{"phases.cast.gate_open_percent=[[0,100],[4,20],[5,0]]",
                                    "conditions.steel.emissivity=0.9", "conditions.steel.side=back"}));
        for (const StepReport& step : run.steps)
            COMPARE_NEAR(step.heatStored / step.heatSupplied, 1, 1e-4);
    }

    void theWettedAreaGrowsSmoothlyAndNotWithTheMesh() {
        const auto heatAt = [](double opening, double size) {
            return record(gateCase(onlyHeat + Strings{fmt::format("phases.cast.gate_open_percent={}", opening),
                                                      "gate={film_coefficient_W_m2K=0,face_film_W_m2K=50000}",
                                                      fmt::format("mesh.size_factor={}", size)}))
                .steps.back()
                .heatSupplied;
        };
        const double half = heatAt(50, 2);
        COMPARE_NEAR(half / heatAt(50, 0.7), 1, 0.03);
        // The other bore moves by a tenth of a triangle each time, and wets 1.8 % more.
        COMPARE_NEAR(heatAt(49, 2) / half, 1.015, 0.008);
        COMPARE_NEAR(heatAt(48, 2) / half, 1.03, 0.012);
    }

    void theWettedFaceCrushesAndThenCrazes() {
        const Strings stiff{"materials.refractory.young_modulus_GPa=60", "materials.refractory.tensile_strength_MPa=9",
                            "phases.cast.gate_open_percent=0", "phases.cool.duration_s=600",
                            "service.phases=['cast','cool']"};
        const Recording run = record(gateCase(stiff));
        const auto endOfCast = std::ranges::find(run.steps, 10.0, &StepReport::time);
        QCOMPARE(endOfCast->crazedFace.area, 0.0);
        COMPARE_NEAR(run.steps.back().crazedFace.area / (std::numbers::pi * 25 * 25), 1, 0.35);
        COMPARE_NEAR(valueAt(run, "crazed_depth", {280, 0}), 3, 2);
        QCOMPARE(valueAt(run, "crazed_depth", {200, 50}), 0.0);
        // The crazing gives back what the face has lost, so it does not pull the whole thickness apart.
        COMPARE_NEAR(valueAt(run, "stress_yy", {280, 0}), 0, 9);
        const Recording elastic = record(gateCase(stiff + Strings{"plasticity.enabled=false"}));
        const auto squeeze = [](const Recording& each) {
            return (*std::ranges::find(each.frames, 10.0, &Frame::time))->sample("stress_yy", {280, 0}).value();
        };
        // A hot spot in a wide plate is pressed by half of E α ΔT. Crushing takes some of that away.
        const Frame& hot = **std::ranges::find(elastic.frames, 10.0, &Frame::time);
        const double rise = hot.sample("temperature", {280, 0}).value() - 24;
        COMPARE_NEAR(squeeze(elastic) / (-0.5 * 60e3 * 6.5e-6 * rise), 1, 0.1);
        QVERIFY(squeeze(run) > 0.9 * squeeze(elastic) && squeeze(run) < 0.4 * squeeze(elastic));
    }

    void theDragActsOnSoundMaterialAloneAndKeepsItsSum() {
        const Case plate = gateCase({"conditions.frame={type='fixed',edges='faces'}", "gate.face_force_kN=60",
                                     "phases.cast.gate_open_percent=[[0,100],[5,50]]"})
                               .plate;
        const Outline outline = buildOutline(plate.sketch);
        State state(startingMesh(plate, outline), 24);
        state.time = 1;
        state.points[0].isRubble = true;
        state.points[100].isFreed = true;
        const Supports supports(plate, outline, state.mesh);
        std::vector<Point> forces;
        supports.load(state, forces);
        for (const int triangle : {0, 100})
            for (const int node : state.mesh->triangles[triangle])
                QVERIFY(forces[node] == Point());
        double sum = 0;
        for (const Point force : forces)
            sum += force.x;
        COMPARE_NEAR(2 * 40 * sum, 0.3 * 60e3, 1e-3);
    }

    void levelsReachEveryThickness() {
        const std::vector<double> depths = levelDepths(gateCase(boss).plate);
        QVERIFY(std::ranges::adjacent_find(depths, std::greater_equal()) == depths.end());
        QVERIFY(depths[1] < 0.7 && std::ranges::count(depths, 40.0) == 1 && depths.back() == 55);
        QVERIFY(levelDepths(refractoryCase().plate).empty());
    }

    void aRunWithAGateResumesToTheSameAnswer() {
        const Strings mounted{"edge_groups.stop=['short_face']",
                              "edge_groups.jaw=['long_face']",
                              "conditions.frame={type='contact',edges='stop',friction=0.3}",
                              "conditions.jaw={type='clamp',edges='jaw',preload_kN=20,stiffness_kN_mm=20,friction=0.2}",
                              "materials.refractory.young_modulus_GPa=60",
                              "phases.cast.duration_s=2"};
        const CaseFile two = gateCase(boss + mounted + Strings{"service.heats=2"});
        const Stored whole(two);
        const Stored parted(gateCase(boss + mounted));
        Observer quiet;
        runAndRecord(two, {parted.folder, 1, {}, true}, quiet);
        for (const char* field : {"temperature", "stress_yy"})
            COMPARE_NEAR(probe(parted.folder, field, {200, 0}, 4) / probe(whole.folder, field, {200, 0}, 4), 1, 1e-3);
        COMPARE_NEAR(readHistory(parted.folder).at("reaction_jaw_y_N_mm").back(),
                     readHistory(whole.folder).at("reaction_jaw_y_N_mm").back(), 0.5);
    }

    void theSolidCarriesTheMountingAndWarpsWithOneHotFace() {
        const Stored pressed(blockCase({"plate.thickness_mm=5", "fracture.enabled=false", "plasticity.enabled=false",
                                        "conditions.wall={type='roller',edges='left'}",
                                        "conditions.push={type='pressure',edges='right',pressure_MPa=12}"}));
        for (const double depth : {0.0, 2.0, 5.0})
            COMPARE_NEAR(probe(pressed.folder, "solid_stress_xx", {10, 5}, pressed.summary.endTime, depth), -12, 0.1);
        // A straight fall of 100 K through the thickness bends a free plate into a sphere, with no stress.
        const Stored bent(
            blockCase({"plate.thickness_mm=5", "fracture.enabled=false", "plasticity.enabled=false", "heat.steady=true",
                       "conditions.hot={type='faces',side='sliding',film_coefficient_W_m2K=1e9,temperature_C=120}",
                       "conditions.cold={type='faces',side='back',film_coefficient_W_m2K=1e9,temperature_C=20}"}));
        const auto at = [&](const char* field, Point place) {
            return probe(bent.folder, field, place, bent.summary.endTime);
        };
        COMPARE_NEAR(probe(bent.folder, "temperature", {10, 5}, bent.summary.endTime, 1), 100, 0.1);
        COMPARE_NEAR(at("solid_stress_xx", {10, 5}), 0, 0.2);
        COMPARE_NEAR((at("warp", {10, 5}) - at("warp", {0, 5})) / (6e-6 * 100 / 5 * 10 * 10 / 2), 1, 0.02);
        VERIFY_CONTAINS(refusalOf([&] { probe(bent.folder, "temperature", {10, 5}, 0, 6); }), "5 mm thick");
        VERIFY_CONTAINS(refusalOf([&] { probe(bent.folder, "damage", {10, 5}, 0, 1); }), "has no depth");
    }

    void refusesWhatCannotBe_data() {
        QTest::addColumn<Strings>("changes");
        QTest::addColumn<QString>("message");
        QTest::newRow("too open") << Strings{"phases.cast.gate_open_percent=120"} << "100";
        QTest::newRow("a row below 0") << Strings{"phases.cast.gate_open_percent=[[0,50],[5,-1]]"}
                                       << "gate_open_percent";
        QTest::newRow("a burner in the steel") << Strings{"conditions.burner={type='convection',edges='bore',film_"
                                                          "coefficient_W_m2K=200,temperature_C=900}"}
                                               << "when the gate's steel heats it";
        QTest::newRow("no steel") << Strings{"phases.cast={duration_s=10}"} << "No phase of the service has steel";
        QTest::newRow("a short stroke") << Strings{"phases.cast.gate_open_percent=0", "throttling_path.stroke_mm=40"}
                                        << "at least 50 mm";
        QTest::newRow("across the mirror") << Strings{"throttling_path.direction_deg=90"} << "line of symmetry";
        QTest::newRow("dragged away") << Strings{"gate.face_force_kN=60",
                                                 "phases.cast.gate_open_percent=[[0,100],[5,50]]"}
                                      << "nothing holds it";
        QTest::newRow("a long body") << Strings{"mechanics.plane=strain"} << "no faces";
        QTest::newRow("no thickness") << Strings{"plate={}"} << "needs the plate's thickness";
    }

    void refusesWhatCannotBe() {
        QFETCH(Strings, changes);
        QFETCH(QString, message);
        VERIFY_CONTAINS(refusalOf([&] { gateCase(changes); }), message.toStdString());
    }

    void aGateNeedsItsPathAndAnOpeningItsGate() {
        for (const auto& [table, message] :
             {std::pair("throttling_path", "the case has none"), {"gate", "has no gate"}}) {
            Tree root = parseTree(gateCase().text, {});
            root.set({table}, {});
            VERIFY_CONTAINS(refusalOf([&] { parseCase(toText(root), "case"); }), message);
        }
        VERIFY_CONTAINS(gateCase({"phases.cast.gate_open_percent=0.5"}).doubts.at(0).message, "Half open is 50");
    }

    void takesOverTheSteelAndGivesItBack() {
        const CaseFile still = refractoryCase();
        Tree root = parseTree(still.text, {});
        addGate(root, still.plate, buildOutline(still.plate.sketch));
        const Case moving = parseCase(toText(root), "case").plate;
        QVERIFY(moving.gate && !moving.conditions.contains("steel") && moving.time.end == 120);
        QCOMPARE(moving.service.phases.at("cast").gateOpening.value().at(0), 100.0);
        removeGate(root, moving);
        const Case again = parseCase(toText(root), "case").plate;
        QCOMPARE(again.conditions.at("steel").temperature.at(0), 1560.0);
    }
};

QTEST_GUILESS_MAIN(TestGate)
#include "test_gate.moc"
