// What drawings from a plant's office hold besides the plate: bosses, scales, frames, regions and seams.
#include "solver/exchange/drawings/dxf_writer.h"
#include "solver/exchange/drawings/geo_reader.h"
#include "solver/exchange/drawings/loop_choices.h"
#include "solver/platform/files.h"
#include "solver/platform/gmsh_scope.h"
#include "solver/support/text.h"
#include "tests/solver/exchange/drawings/drawings.h"
#include "tests/solver/exchange/drawings/inspection.h"

#include <QTemporaryDir>
#include <gmsh.h>

using namespace platecrack;

namespace {

constexpr double boredArea = 48000 - 625 * pi;
const std::string slab = dxfRectangle({0, 0}, {300, 160});
const std::string bore = dxfCircle({100, 80}, 25);

std::filesystem::path fault(const std::string& name) {
    return sourcePath("tests/fixtures/faults/" + name);
}

/// A slab of 300 × 160 × 35 mm, with bodies added and taken away, turned in space and saved.
ImportedPlate solidPlate(const std::function<std::pair<gmsh::vectorpair, gmsh::vectorpair>()>& addedAndCut) {
    namespace occ = gmsh::model::occ;
    const QTemporaryDir folder;
    const std::string path = folder.filePath("plate.step").toStdString();
    {
        const GmshScope scope;
        gmsh::vectorpair body{{3, occ::addBox(0, 0, 0, 300, 160, 35)}};
        std::vector<gmsh::vectorpair> parents;
        const auto [added, cut] = addedAndCut();
        if (!added.empty())
            occ::fuse(gmsh::vectorpair(body), added, body, parents);
        occ::cut(gmsh::vectorpair(body), cut, body, parents);
        occ::rotate(body, 0, 0, 0, 1, 0, 0, pi / 2);
        occ::synchronize();
        gmsh::write(path);
    }
    return importPlate(readDrawing(path));
}

std::pair<int, int> cylinder(double x, double z, double height, double radius) {
    return {3, gmsh::model::occ::addCylinder(x, 80, z, 0, 0, height, radius)};
}

} // namespace

class TestRealDrawings : public QObject {
    Q_OBJECT

private slots:
    void faultsComeOutRight_data() {
        QTest::addColumn<QString>("question");
        QTest::addColumn<QString>("answer");
        QTest::addColumn<double>("area");
        for (const char* name :
             {"boss_and_recess.step", "boss_rounded_edges.step", "boss_blind_pocket.step", "order2.msh",
              "two_materials.geo", "rounded_throat.step", "conical_spigot.step", "annotation_layer.dxf"})
            QTest::newRow(name) << ""
                                << "" << boredArea;
        for (const char* name : {"plate_and_collar.igs", "plate_in_can.igs"})
            QTest::newRow(name) << "2 separate parts"
                                << "--part 1" << boredArea;
        QTest::newRow("frozen_insert.dxf") << ""
                                           << "" << 20000 - 400 * pi;
        QTest::newRow("unit21.dxf") << ""
                                    << "" << 32 * square(1.2e6 / 3937);
        QTest::newRow("half_scale.dxf") << "not to size"
                                        << "--scale 2" << boredArea;
        QTest::newRow("boss_circle.dxf") << "edge of a boss"
                                         << "--loop 3=hole" << boredArea;
        QTest::newRow("sheet_views.dxf") << "separate parts"
                                         << "--part 3" << boredArea;
        QTest::newRow("region_and_bore.dxf") << "cannot be read: REGION"
                                             << "--skip-unread" << 625 * pi;
        QTest::newRow("unmerged.msh") << "not joined"
                                      << "--join" << 48000.0;
        QTest::newRow("metres.msh") << "drawn in metres"
                                    << "--unit m" << 48000 - 3.5 * 625 * std::sin(2 * pi / 7);
    }

    void faultsComeOutRight() {
        QFETCH(QString, question);
        QFETCH(QString, answer);
        QFETCH(double, area);
        const QStringList arguments{fault(QTest::currentDataTag()).c_str(), "--json"};
        if (!question.isEmpty()) {
            const Inspection asked(arguments);
            QCOMPARE(asked.exitCode, 2);
            VERIFY_CONTAINS(asked.errors, question.toStdString());
            VERIFY_CONTAINS(asked.errors, answer.section(' ', 0, 0).toStdString());
        }
        const Inspection done(arguments + answer.split(' ', Qt::SkipEmptyParts));
        QVERIFY2(done.exitCode == 0, done.errors.c_str());
        COMPARE_NEAR(done.report["area_mm2"].toDouble(), area, 1e-6 * area);
    }

    void aSolidBringsItsThicknessItsBossAndItsRecess() {
        const ImportedPlate plate = importPlate(readDrawing(fault("boss_and_recess.step")));
        QCOMPARE(plate.thickness, 35);
        QCOMPARE(plate.steps.value().at("boss"), 50.0);
        VERIFY_CONTAINS(joined(plate.notes), "A boss becomes a region that is 50 mm thick.");
    }

    void facesAFewMicrometresApartAreOneSolid() {
        const ImportedPlate plate = importPlate(readDrawing(fault("faces_with_gaps.igs")));
        VERIFY_PLATE(plate, {300, 160}, 1, boredArea, 2e-5); // The walls stand up to 0.003 mm off.
        COMPARE_NEAR(plate.thickness.value_or(0), 35, 0.003);
    }

    void layersAndLineTypesOfMarksAreKnownInOtherLanguages() {
        const auto holesWith = [](const std::string& tags) {
            return plateOf(dxfOf(slab + bore + dxfCircle({230, 80}, 25) + tags)).taken.holes;
        };
        for (const char* layer :
             {"Mittellinien", "BEMASSUNG", "Bema\xDFung", "03_Hilfslinien", "Maße", "Achse", "ASSI", "Linee_d'asse",
              "Quote", "mezzeria", "标注", "中心线层", "\\U+8F74\\U+7EBF", "AM_7", "A-ANNO-DIMS", "Hole_centerlines"})
            QVERIFY2(holesWith(std::string("8 ") + layer) == 1, layer);
        for (const char* layer : {"centre_hole", "Bohrung_Mitte", "Achsloch", "Foro", "中心孔", "AM_0", "Contesto"})
            QVERIFY2(holesWith(std::string("8 ") + layer) == 2, layer);
        for (const char* type : {"ACAD_ISO04W100", "AM_ISO08W050", "STRICHPUNKT", "DIVIDE2", "TRATTOPUNTO", "点划线"})
            QVERIFY2(holesWith(std::string("6 ") + type) == 1, type);
        QCOMPARE(holesWith("6 Continuous"), 2);
    }

    void holesOnALayerWhoseNameSaysNothingAreAQuestion() {
        const auto sheet = [](const std::string& ofBore, const std::string& ofOther) {
            return dxfOf(slab + "8 A" + bore + "8 " + ofBore + dxfCircle({230, 80}, 25) + "8 " + ofOther);
        };
        for (const std::string& clear : {sheet("A", "A"), sheet("B", "B"), sheet("A", "Bolt_holes"), sheet("A", "0")})
            QCOMPARE(plateOf(clear).layerDoubt, "");
        VERIFY_CONTAINS(plateOf(sheet("B", "C")).layerDoubt, "marks: B, C.");
        const QTemporaryDir folder;
        const QString path = folder.filePath("plate.dxf");
        replaceFile(path.toStdString(), sheet("A", "Osie"));
        const Inspection asked({path});
        QCOMPARE(asked.exitCode, 2);
        VERIFY_CONTAINS(asked.errors, "marks: Osie.");
        VERIFY_CONTAINS(asked.errors, "--layer");
        COMPARE_NEAR(Inspection({path, "--layer", "A", "--json"}).report["area_mm2"].toDouble(), boredArea, 1e-3);
    }

    void aTaperedOrSteppedBoreCountsWhereItIsNarrowest() {
        using Bodies = gmsh::vectorpair;
        const auto tapered = [] {
            return std::pair(Bodies(), Bodies{{3, gmsh::model::occ::addCone(100, 80, 0, 0, 0, 35, 32, 25)}});
        };
        VERIFY_PLATE(solidPlate(tapered), {300, 160}, 1, boredArea, 1e-6);
        const auto narrowInTheBoss = [] {
            return std::pair(Bodies{cylinder(100, 35, 20, 55)},
                             Bodies{cylinder(100, 0, 55, 25), cylinder(100, 0, 40, 30)});
        };
        VERIFY_PLATE(solidPlate(narrowInTheBoss), {300, 160}, 1, boredArea, 1e-6);
        const auto overhanging = [] {
            return std::pair(Bodies{cylinder(300, 35, 9, 40)}, Bodies{cylinder(100, 0, 35, 25)});
        };
        VERIFY_PLATE(solidPlate(overhanging), {340, 160}, 1, boredArea + 800 * pi, 1e-6);
    }

    void aLayerThatIsOnlyOffHidesNoBlock() {
        const auto holesWith = [](const char* layer) {
            return plateOf(dxfOf(slab + bore + "0 INSERT 8 OLD 2 B 10 200 20 80", {},
                                 "0 BLOCK 2 B" + dxfCircle({0, 0}, 9) + "8 PLATE" + dxfCircle({40, 0}, 9) + "0 ENDBLK",
                                 layer))
                .taken.holes;
        };
        QCOMPARE(holesWith("0 LAYER 2 OLD 70 0 62 7"), 3);
        QCOMPARE(holesWith("0 LAYER 2 OLD 70 0 62 -7"), 2);
        QCOMPARE(holesWith("0 LAYER 2 OLD 70 1 62 7"), 1);
    }

    void onlyDimensionsThatDisagreeGiveAScale() {
        const auto scaleOf = [](const std::string& dimension, const char* factor, const char* unit = "4") {
            return plateOf(dxfOf(slab + "0 DIMENSION 3 S 70 32 13 0 23 0 14 300 24 0 " + dimension,
                                 std::string("9 $INSUNITS 70 ") + unit, {},
                                 std::string("0 DIMSTYLE 2 S 144 ") + factor))
                .scale;
        };
        QCOMPARE(scaleOf("", "0.5"), 0.5);
        QCOMPARE(scaleOf("1070 144 1040 2", "0.5"), 2);
        QCOMPARE(scaleOf("1 600", "1"), 2);
        QCOMPARE(scaleOf("1 301", "1"), 1);
        QCOMPARE(scaleOf("", "25.4", "1"), 1);
        QCOMPARE(scaleOf("", "0.03937"), 1);
        QCOMPARE(scaleOf("", "100"), 1);
    }

    void everyUnitOfDxfIsKnown() {
        for (int code = 1; code <= 24; ++code)
            QCOMPARE(lengthUnitNamed(lengthUnitOfDxf(code).name), lengthUnitOfDxf(code));
        QCOMPARE(lengthUnitOfDxf(22).millimetres, 1e5 / 3937);
        QVERIFY(lengthUnitOfDxf(25) == LengthUnit() && lengthUnitOfDxf(-1) == LengthUnit());
    }

    void whatCannotBeReadMattersOnlyIfThePlateLooksIncomplete() {
        QVERIFY(!plateOf(dxfOf(slab + bore + "0 3DSOLID")).hasUnread);
        QVERIFY(plateOf(dxfOf(slab + "0 REGION")).hasUnread);
        QVERIFY(plateOf(dxfOf(bore + dxfCircle({100, 80}, 55) + "0 REGION")).hasUnread);
        QVERIFY(plateOf(dxfOf(bore + "0 HATCH")).hasUnread && !plateOf(dxfOf(slab + "0 HATCH")).hasUnread);
    }

    void anyLoopCanHaveAnyRole() {
        using enum LoopRole;
        const std::string dxf = dxfOf(slab + bore + dxfCircle({100, 80}, 55));
        const std::vector<DrawnLoop> loops = plateOf(dxf).loops;
        QCOMPARE(likelyRoles(loops, {}), (LoopRoles{{1, Nothing}, {2, Hole}}));
        QCOMPARE(likelyRoles(loops, {150}), (LoopRoles{{1, Region}, {2, Hole}}));
        COMPARE_NEAR(plateOf(dxf, {.roles = withRole(likelyRoles(loops, {}), loops, 1, Hole)}).area, 48000 - 3025 * pi,
                     1e-6);
        COMPARE_NEAR(plateOf(dxf, {.roles = {{1, Outline}}}).area, 2400 * pi, 1e-6);
        COMPARE_NEAR(plateOf(dxf, {.roles = {{1, Nothing}, {2, Nothing}}}).area, 48000, 1e-6);
        VERIFY_CONTAINS(refusalOf([&] { plateOf(dxf, {.roles = {{3, Hole}}}); }), "loop from 1 to 3");
        // A region stays one on its way through a CAD program.
        const ImportedPlate again = plateOf(toDxf(plateOf(dxf, {.roles = {{1, Region}}}).drawing.sketch));
        VERIFY_PLATE(again, {300, 160}, 1, boredArea, 1e-9);
        QCOMPARE(again.regionCurves.size(), 1U);
    }

    void aModelsCracksAndMaterialsComeAlong() {
        const ImportedPlate cracked = importPlate(readDrawing(fault("crack_two_faces.geo")));
        QCOMPARE(problemsOf(cracked), "");
        QCOMPARE(cracked.drawing.groups.at("crack"), Strings{"slit1"});
        COMPARE_NEAR(cracked.slits.at(0).length(), 40, 1e-9);
        const Outline ringed = buildOutline(importPlate(readDrawing(fault("two_materials.geo"))).drawing.sketch);
        QCOMPARE(ringed.regions.size(), 1U);
        QCOMPARE(ringed.regions.at("zirconia").size(), 1U);
        COMPARE_NEAR(norm(ringed.regions.at("zirconia")[0].firstAxis), 45, 1e-6);
        const Drawing loose =
            readGeo("SetFactory(\"OpenCASCADE\"); Rectangle(1) = {0, 0, 0, 30, 20};"
                    "Disk(2) = {15, 10, 0, 5}; BooleanDifference{Surface{1}; Delete;}{Surface{2}; Delete;}"
                    "Disk(7) = {15, 10, 0, 5};",
                    "a.geo", {});
        QVERIFY(importPlate(loose).hasSeams);
        VERIFY_PLATE(importPlate(loose, {.joinsPieces = true}), {30, 20}, 0, 600, 1e-9);
    }
};

QTEST_GUILESS_MAIN(TestRealDrawings)
#include "test_real_drawings.moc"
