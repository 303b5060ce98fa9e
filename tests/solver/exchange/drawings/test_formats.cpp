#include "solver/engine/mesh/starting_mesh.h"
#include "solver/exchange/drawings/dxf_writer.h"
#include "solver/exchange/drawings/geo_reader.h"
#include "solver/exchange/drawings/point_list.h"
#include "solver/platform/files.h"
#include "solver/platform/gmsh_scope.h"
#include "solver/support/text.h"
#include "tests/solver/exchange/drawings/drawings.h"
#include "tests/solver/exchange/drawings/inspection.h"

#include <QTemporaryDir>
#include <gmsh.h>

using namespace platecrack;

namespace {

constexpr double holedArea = 2400 - (64 + 18) * pi;

double meshedArea(const Sketch& sketch) {
    Case plate = blockCase().plate;
    plate.sketch = sketch;
    plate.conditions.clear();
    plate.mesh = {};
    const MeshPointer mesh = startingMesh(plate, buildOutline(sketch));
    double area = 0;
    for (int t = 0; t < mesh->triangleCount(); ++t)
        area += mesh->shape(t).area;
    return area;
}

ImportedPlate fromScript(const std::string& text) {
    return importPlate(readGeo(text, "plate.geo", {}));
}

ImportedPlate fromPoints(const std::string& text) {
    return importPlate(readPointList(text, "points.csv"));
}

} // namespace

class TestFormats : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    std::filesystem::path scratch(const std::string& name) const { return folder_.path().toStdString() + "/" + name; }

private slots:
    void publicSamples_data() {
        QTest::addColumn<QStringList>("row");
        if (!std::filesystem::exists(samplePath("cad/expected.csv")))
            QSKIP("The public CAD samples are absent. Set PLATECRACK_SAMPLES to their folder.");
        for (const QString& line :
             QString::fromStdString(contentOf(samplePath("cad/expected.csv"))).trimmed().split('\n').mid(1))
            QTest::newRow(qPrintable(line.section(',', 0, 0))) << line.split(',');
    }

    void publicSamples() {
        QFETCH(QStringList, row);
        const QMap<QString, QStringList> remedies{{"amb_declared_inch.dxf", {"--unit", "inch"}},
                                                  {"amb_gap_freecad.dxf", {"--close-gaps", "0.086"}},
                                                  {"amb_two_parts.dxf", {"--part", "1"}}};
        const QStringList arguments{samplePath("cad/" + row[0].toStdString()).c_str(), "--json", "--dxf",
                                    scratch("out.dxf").c_str()};
        if (row[0].startsWith("amb_")) {
            const Inspection asked(arguments);
            QCOMPARE(asked.exitCode, 2);
            VERIFY_CONTAINS(asked.errors, remedies.value(row[0], {"crosses"}).join(' ').toStdString());
            if (row[2].isEmpty())
                return;
        }
        const Inspection done(arguments + remedies.value(row[0]));
        QVERIFY2(done.exitCode == 0, done.errors.c_str());
        QCOMPARE(done.report["unit"].toString(), row[1]);
        QCOMPARE(done.report["holes"].toInt(), row[4].toInt());
        for (const auto& [key, column] : {std::pair("width_mm", 2), {"height_mm", 3}, {"area_mm2", 5}})
            COMPARE_NEAR(done.report[key].toDouble(), row[column].toDouble(), 1e-3 * row[column].toDouble());
        const double area = row[5].toDouble();
        VERIFY_PLATE(importPlate(readDrawing(scratch("out.dxf"))), {row[2].toDouble(), row[3].toDouble()},
                     row[4].toInt(), area, 1e-3);
        // Triangles cut the arcs short: 24 chords miss 1.1 % of a circle.
        COMPARE_NEAR(meshedArea(importPlate(readDrawing(arguments[0].toStdString()), {.gap = 0.1}).drawing.sketch),
                     area, 0.011 * area);
    }

    void everyKindOfDxfEntityMeshes() {
        const ImportedPlate plate = importPlate(readDrawing(drawingFixture("every_entity.dxf")));
        QCOMPARE(problemsOf(plate), "");
        QCOMPARE(plate.parts[0].holes, 8);
        COMPARE_NEAR(meshedArea(plate.drawing.sketch), plate.area, 0.011 * plate.area);
    }

    void aSolidInASkewPlaneGivesItsLargeFace() {
        {
            const GmshScope scope;
            gmsh::merge(drawingFixture("holed_plate.geo"));
            gmsh::vectorpair made;
            gmsh::model::occ::extrude({{2, 4}}, 0, 0, 5, made);
            gmsh::model::occ::rotate({made[1]}, 0, 0, 0, 1, 2, 3, 0.7);
            gmsh::model::occ::synchronize();
            gmsh::write(scratch("solid.step"));
            gmsh::write(scratch("solid.brep"));
        }
        std::filesystem::rename(scratch("solid.step"), scratch("Плита 测试 ü.STP"));
        for (const std::filesystem::path& path : {scratch("Плита 测试 ü.STP"), scratch("solid.brep")}) {
            const ImportedPlate plate = importPlate(readDrawing(path));
            VERIFY_PLATE(plate, {60, 40}, 2, holedArea, 1e-7);
            QCOMPARE(plate.drawing.sketch.lines.size(), 4U);
            QCOMPARE(plate.drawing.sketch.circles.size(), 1U);
            QCOMPARE(plate.drawing.sketch.ellipticArcs.size(), 2U);
            QCOMPARE(Inspection({path.c_str(), "--json"}).report["holes"].toInt(), 2);
            const std::string bytes = contentOf(path);
            replaceFile(path, bytes.substr(0, bytes.size() * 9 / 10));
            VERIFY_CONTAINS(refusalOf([&] { readDrawing(path); }), path.string() + ": The file is truncated");
        }
    }

    void anIgesFileBringsItsUnit() {
        const ImportedPlate plate = importPlate(readDrawing(drawingFixture("half_disc_inch.igs")));
        QCOMPARE(plate.unit.name, "inch");
        VERIFY_PLATE(plate, {101.6, 50.8}, 0, pi * square(50.8) / 2, 1e-7);
        QCOMPARE(plate.drawing.sketch.arcs.size(), 1U);
    }

    void meshesOfEveryVersionKeepTheirGroups() {
        for (const double version : {2.2, 4.1}) {
            for (const int isBinary : {0, 1}) {
                {
                    const GmshScope scope;
                    gmsh::merge(drawingFixture("holed_plate.geo"));
                    gmsh::model::mesh::generate(2);
                    gmsh::model::mesh::setOrder(1 + isBinary);
                    gmsh::option::setNumber("Mesh.MshFileVersion", version);
                    gmsh::option::setNumber("Mesh.Binary", isBinary);
                    gmsh::write(scratch("plate.msh"));
                }
                const ImportedPlate plate = importPlate(readDrawing(scratch("plate.msh")));
                // Straight sides make the holes polygons of about 24, which miss 1.1 % of them and so 0.15 % of the
                // plate.
                VERIFY_PLATE(plate, {60, 40}, 2, holedArea, isBinary == 1 ? 2e-5 : 2e-3);
                QCOMPARE(plate.drawing.groups.at("group7").size(), 1U);
                const Outline outline = buildOutline(plate.drawing.sketch);
                for (const std::string& id : plate.drawing.groups.at("hot bore"))
                    COMPARE_NEAR(norm(outline.curves[outline.find(id)].from - Point{20, 20}), 8, 1e-6);
            }
        }
    }

    void aCrackInAMeshBecomesASlit() {
        const ImportedPlate plate = importPlate(readDrawing(drawingFixture("slit_v22.msh")));
        VERIFY_PLATE(plate, {2, 2}, 0, 4, 1e-9);
        QCOMPARE(plate.drawing.sketch.lines.size(), 5U);
        QCOMPARE(plate.drawing.sketch.slits.size(), 1U);
        COMPARE_NEAR(meshedArea(plate.drawing.sketch), 4, 1e-9);
    }

    void scriptsBuildGeometry() {
        const ImportedPlate plate = importPlate(readDrawing(drawingFixture("holed_plate.geo")));
        VERIFY_PLATE(plate, {60, 40}, 2, holedArea, 1e-7);
        QCOMPARE(plate.drawing.groups.at("hot bore"), Strings{"circle1"});
        const ImportedPlate disc =
            fromScript("DefineConstant[ r~{1} = {1e1, Name \"Radius\"} ]; Point(9) = {0, 0, 0};\n"
                       "Macro Corner\n Point(i) = {r_1 * Cos(i * Pi / 2), .5e+1 * Sin(i * Pi / 2), 0};\nReturn\n"
                       "For i In {1:4}\n Call Corner;\nEndFor\n"
                       "For i In {1:4}\n Ellipse(i) = {i, 9, 4, i % 4 + 1};\nEndFor\n"
                       "Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Color Red { Surface{1}; }\n");
        VERIFY_PLATE(disc, {20, 10}, 0, 50 * pi, 1e-7);
        QCOMPARE(disc.drawing.sketch.ellipticArcs.size(), 4U);
    }

    void scriptsRunNoCommandsAndTouchNoFiles() {
        const std::string trace = scratch("trace");
        const std::string plate = contentOf(drawingFixture("holed_plate.geo"));
        const ImportedPlate quiet = fromScript(
            plate +
            fmt::format("SystemCall \"touch {0}\"; Printf(\"x;\") > \"{0}\"; General.LogFileName = \"{0}\"; Exit;",
                        trace));
        VERIFY_PLATE(quiet, {60, 40}, 2, holedArea, 1e-7);
        VERIFY_CONTAINS(joined(quiet.notes), "not run: Exit, General, Mesh, Printf, SystemCall");
        VERIFY_CONTAINS(refusalOf([&] { fromScript("\nInclude \"other.geo\";"); }),
                        "plate.geo:2: Include reads another file");
        VERIFY_CONTAINS(refusalOf([&] { fromScript("\n\nx = GetEnv(\"HOME\");"); }), "line 3");
        VERIFY_CONTAINS(refusalOf([&] { fromScript("Point(1) = {depth, 0, 0};"); }), "depth");

        const std::string command = fmt::format("SystemCall \"touch {}\";\n", trace);
        replaceFile(scratch("disguised.msh"), command + "//$EndElements\n");
        VERIFY_CONTAINS(refusalOf([&] { readDrawing(scratch("disguised.msh")); }), "not a Gmsh mesh");
        replaceFile(scratch("paired.msh"), contentOf(drawingFixture("slit_v22.msh")));
        replaceFile(scratch("paired.msh.opt"), command);
        QVERIFY(!readDrawing(scratch("paired.msh")).shapes.empty());
        QVERIFY(!std::filesystem::exists(trace));
    }

    void anEndlessScriptIsEnded() {
        const std::string endless = "For i In {0:1e18}\n x = i;\nEndFor\n";
        VERIFY_CONTAINS(refusalOf([&] { readGeo(endless, "a.geo", {}, std::chrono::milliseconds(200)); }),
                        "endless loop");
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Interrupted, readGeo(endless, "a.geo", source.get_token()));
    }

    void listsOfPoints_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("commas") << "0,0\n20.5,0\n20.5,10\n0,10";
        QTest::newRow("spreadsheet") << "0\t0\r\n20,5\t0\r\n20,5\t10\r\n0\t10\r\n0\t0\r\n";
        QTest::newRow("title and units") << "Plate 7\n\nNo;Y;X\n;cm;cm\n1;0;0\n2;0;2,05\n\n3;1;2,05\n4;1;0\n;;\n";
        QTest::newRow("spaces") << "# x [mm]  y [mm]\n  −20,5   0\n0 0\n# top\n0 10\n-20,5 10\n";
        QTest::newRow("pasted, then typed") << "0\t0\n20,5\t0\n20,5 10\n0 10";
        QTest::newRow("units in cells") << "0 cm;0 cm\n2,05 cm;0 cm\n2,05 cm;1 cm\n0;1cm";
        QTest::newRow("brackets") << "(0, 0),\n(20.5, 0),\n(20.5, 10),\n(0, 10)";
        QTest::newRow("quotes") << R"("x_m","y_m")"
                                   "\n0,0\n\"0,0205\",0\n\"0,0205\",\"0,01\"\n0,1e-2";
        QTest::newRow("names") << "A 0 0\nB 20.5 0\nC 20.5 10\nD 0 10";
        QTest::newRow("numbers") << "1,0,0\n2,20.5,0\n3,20.5,10\n4,0,10";
        QTest::newRow("level z") << "0,0,3\n20.5,0,3\n20.5,10,3\n0,10,3";
    }

    void listsOfPoints() {
        QFETCH(QString, text);
        VERIFY_PLATE(fromPoints(text.toStdString()), {20.5, 10}, 0, 205, 1e-9);
    }

    void listsOfPointsHaveHolesAndFaults() {
        VERIFY_PLATE(fromPoints("0 0\n9 0\n9 9\n0 9\n\n1 1\n3 1\n1 3\n"), {9, 9}, 1, 79, 1e-9);
        VERIFY_PLATE(fromPoints("0 0\n9 0\n9 9\n0 9\n0 0\n1 1\n3 1\n1 3\n"), {9, 9}, 1, 79, 1e-9);
        for (const char* grouped : {"0;0\n1.250,0;0\n0;2,5", "0\t0\n1,250\t0\n0\t2.5", "0;0\n1 250;0\n0;2,5"})
            VERIFY_PLATE(fromPoints(grouped), {1250, 2.5}, 0, 1562.5, 1e-9);
        const auto refusal = [](const char* text) { return refusalOf([&] { fromPoints(text); }); };
        VERIFY_CONTAINS(refusal("0;0\n1,250;0\n0;700"), "points.csv:2: In \"1,250\"");
        VERIFY_CONTAINS(refusal("0;0\n9;0\n9;n/a\n0;9"), "points.csv:3: \"n/a\" is not a value of y");
        VERIFY_CONTAINS(refusal("1O;0\n9;0\n9;9\n0;9"), "points.csv:1");
        for (const std::string spoiled : {"NaN", "n/a", "", "#DIV/0!", "#N/A", "about 1"}) {
            VERIFY_CONTAINS(refusal(("x;y\n" + spoiled + ";0\n9;0\n9;9\n0;9").c_str()), "points.csv:2");
            VERIFY_CONTAINS(refusal((spoiled + ";0\n9;0\n9;9\n0;9").c_str()), "points.csv:1");
            VERIFY_CONTAINS(refusal(("0;0\n9;0\n" + spoiled + ";9\n0;9").c_str()), "points.csv:3");
        }
        VERIFY_CONTAINS(refusal("0 mm;0 mm\n9 cm;0\n0;9"), "different units");
        VERIFY_CONTAINS(refusal("0,0\n9,5,0\n0,9"), "points.csv:2");
        VERIFY_CONTAINS(refusal("5,0,1\n9,5,0\n0,9,4"), "which columns");
        VERIFY_CONTAINS(refusal("x mm;y inch\n0;0\n9;0\n0;9"), "different units");
        VERIFY_CONTAINS(refusal("0 0\n1 1"), "three points");
    }

    void inspectTakesItsOptions() {
        const QString path = scratch("options.dxf").c_str();
        replaceFile(path.toStdString(), dxfOf(dxfRectangle({0, 0}, {4, 2}) + "8 A" + dxfCircle({9, 0}, 1) + "8 B"));
        const Inspection asked({path});
        QCOMPARE(asked.exitCode, 2);
        VERIFY_CONTAINS(asked.errors, "--part 2   2 × 2 mm, holes: 0, at (9, 0) mm");
        QCOMPARE(Inspection({path, "--json", "--part", "2"}).report["width_mm"].toDouble(), 2.0);
        QCOMPARE(Inspection({"--layer", "A", path, "--json", "--unit", "cm"}).report["area_mm2"].toDouble(), 800.0);
        for (const QStringList& wrong :
             {QStringList{"--unit", "ell"}, {"--part", "3"}, {"--close-gaps", "wide"}, {"--part", "1", "--dxf", path}})
            QCOMPARE(Inspection(QStringList(path) + wrong).exitCode, 2);
        QCOMPARE(Inspection({drawingFixture("corners.csv").c_str(), "--json"}).report["width_mm"].toDouble(), 130.5);
    }
};

QTEST_GUILESS_MAIN(TestFormats)
#include "test_formats.moc"
