#include "solver/engine/mesh/starting_mesh.h"
#include "tests/support/support.h"

#include <clocale>
#include <numbers>
#include <omp.h>

using namespace platecrack;

namespace {

double areaOf(const Mesh& mesh) {
    double area = 0;
    for (int t = 0; t < mesh.triangleCount(); ++t)
        area += mesh.shape(t).area;
    return area;
}

MeshPointer meshOf(const Case& plate) {
    return startingMesh(plate, buildOutline(plate.sketch));
}

std::string circleAt(const char* id, const char* centre, double radius) {
    return QString(R"(sketch.circles.%1={centre="%2",radius_mm=%3})").arg(id, centre).arg(radius).toStdString();
}

} // namespace

class TestMeshing : public QObject {
    Q_OBJECT

private slots:
    void thePlateHasItsAreaAndIsFinestAtTheBore() {
        const Case plate = printedCase().plate;
        COMPARE_NEAR(buildOutline(plate.sketch).area, 39693.9, 0.05);
        const MeshPointer mesh = meshOf(plate);
        COMPARE_NEAR(areaOf(*mesh), 39693.9, 10);
        for (const Mesh::BoundaryEdge& edge : mesh->boundary()) {
            const double radius = norm(mesh->nodes[edge.from] - Point{160, 0});
            const double length = norm(mesh->nodes[edge.to] - mesh->nodes[edge.from]);
            QVERIFY(radius > 25.001 || length < 1.8);
            QVERIFY(radius < 110 || length > 3.5);
        }
    }

    void holesAreLeftOut() {
        const Case plate = blockCase({"sketch.points.o.at_mm=[8,5]", circleAt("hole", "o", 3)}).plate;
        COMPARE_NEAR(buildOutline(plate.sketch).area, 200 - 9 * std::numbers::pi, 1e-9);
        COMPARE_NEAR(areaOf(*meshOf(plate)), 200 - 9 * std::numbers::pi, 0.4);
    }

    void aSlitHasTwoFacesAndOneTip() {
        const MeshPointer mesh =
            meshOf(blockCase({"sketch.points.tip.at_mm=[6,4]", R"(sketch.slits.cut={from="a",to="tip"})"}).plate);
        QCOMPARE(std::ranges::count(mesh->nodes, Point{0, 0}), 2);
        QCOMPARE(std::ranges::count(mesh->nodes, Point{6, 4}), 1);
        COMPARE_NEAR(areaOf(*mesh), 200, 1e-9);
    }

    void aBadOutlineSaysWhatAndWhere_data() {
        QTest::addColumn<Strings>("changes");
        QTest::addColumn<QString>("expected");
        const std::string centre = "sketch.points.o.at_mm=[8,5]";
        QTest::newRow("open") << Strings{"sketch.points.e.at_mm=[0,1]", "sketch.lines.left.to=e"}
                              << "open at (0, 1) mm";
        QTest::newRow("bow tie") << Strings{"sketch.points.c.at_mm=[0,10]", "sketch.points.d.at_mm=[20,10]"}
                                 << "at (10, 5) mm";
        QTest::newRow("drawn twice") << Strings{R"(sketch.lines.again={from="a",to="b"})"} << "More than two edges";
        QTest::newRow("no length") << Strings{"sketch.points.b.at_mm=[0,0]"} << "Both ends lie at (0, 0) mm";
        QTest::newRow("no area") << Strings{"sketch.points.c.at_mm=[15,0]", "sketch.points.d.at_mm=[5,0]"} << "touches";
        QTest::newRow("hole across the edge") << Strings{centre, circleAt("hole", "o", 6)} << "crosses";
        QTest::newRow("two parts") << Strings{"sketch.points.o.at_mm=[40,5]", circleAt("far", "o", 2)} << "second part";
        QTest::newRow("island") << Strings{centre, circleAt("hole", "o", 3), circleAt("isle", "o", 1)} << "second part";
        QTest::newRow("large fillet") << Strings{R"(sketch.fillets.f={corner="a",radius_mm=11})"} << "below 10 mm";
        QTest::newRow("uneven arc") << Strings{centre, R"(sketch.arcs.bow={centre="o",from="a",to="b"})"}
                                    << "Make the two equal";
        QTest::newRow("one id twice") << Strings{centre, circleAt("top", "o", 1)} << "same id";
        QTest::newRow("cut in two") << Strings{R"(sketch.slits.cut={from="a",to="c"})"} << "cut off";
        QTest::newRow("too fine") << Strings{"mesh.max_size_mm=0.001"} << "about 46188";
    }

    void aBadOutlineSaysWhatAndWhere() {
        QFETCH(Strings, changes);
        QFETCH(QString, expected);
        VERIFY_CONTAINS(refusalOf([&] { meshOf(blockCase(changes).plate); }), expected.toStdString());
    }

    void randomOutlinesAreMeshedOrRefused() {
        Random random(8);
        int meshed = 0;
        int refused = 0;
        const Case block = blockCase({"sketch.points.o.at_mm=[8,5]"}).plate;
        for (int trial = 0; trial < 150; ++trial) {
            Case plate = block;
            // Whole coordinates make touching and overlapping edges common.
            for (auto& point : plate.sketch.points)
                point.second += Point{random.below(13) - 6.0, random.below(13) - 6.0};
            if (trial % 2 == 0)
                plate.sketch.circles["hole"] = {"o", 1.0 + random.below(3)};
            if (trial % 3 == 0)
                plate.sketch.fillets["round"] = {"c", random.between(0.1, 6)};
            MeshPointer mesh;
            if (!refusalOf([&] { mesh = meshOf(plate); }).empty()) {
                ++refused;
                continue;
            }
            ++meshed;
            COMPARE_NEAR(areaOf(*mesh), buildOutline(plate.sketch).area, 1);
        }
        QVERIFY(meshed > 30 && refused > 30);
    }

    void gmshLeavesTheProcessAsItWas() {
        omp_set_num_threads(3);
        qputenv("LC_ALL", "C.UTF-8");
        std::setlocale(LC_ALL, "C");
        meshOf(blockCase().plate);
        QCOMPARE(omp_get_max_threads(), 3);
        QCOMPARE(std::setlocale(LC_ALL, nullptr), "C");
    }
};

QTEST_GUILESS_MAIN(TestMeshing)
#include "test_meshing.moc"
