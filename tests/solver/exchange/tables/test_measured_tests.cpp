#include "tests/solver/exchange/tables/tables.h"

using namespace platecrack;

namespace {

using Row = std::tuple<StrengthTest, double, double, double, double>;

std::vector<Row> strengthsIn(const std::string& text, const TableChoices& choices = {}) {
    const Workbook book = workbookFromText(text, "t.csv");
    if (!tablesOf(book, choices).empty())
        throw std::runtime_error("a strength became a property");
    std::vector<Row> rows;
    for (const MeasuredStrength& each : importTable(book, choices).strengths)
        rows.emplace_back(each.test, each.temperature, each.strength, each.height.value_or(0), each.span.value_or(0));
    return rows;
}

MeasuredCurve curveIn(const std::string& text, LabTest test) {
    TableChoices choices;
    choices.curve = test;
    const Workbook book = workbookFromText(text, "t.csv");
    tablesOf(book, choices);
    return importTable(book, choices).curveOf(usualSetup(test));
}

} // namespace

class TestMeasuredTests : public QObject {
    Q_OBJECT

private slots:
    void strengthsAreKnownByTheirUsualNames() {
        for (const std::string name :
             {"MOR", "CMOR", "Modulus of rupture", "Cold modulus of rupture", "Flexural strength", "Bending strength",
              "Kaltbiegefestigkeit", "KBF", "Biegezugfestigkeit", "Modulo di rottura",
              "Resistenza a flessione a freddo", "常温抗折强度"})
            QVERIFY2(strengthsIn("T (°C);" + name + " (N/mm²)\n20;18\n") ==
                         std::vector{Row(StrengthTest::Bending, 20, 18, 25, 125)},
                     name.c_str());
        for (const std::string name : {"HMOR", "Hot MOR", "Hot modulus of rupture", "Heißbiegefestigkeit", "HBF",
                                       "Modulo di rottura a caldo", "高温抗折强度"})
            QVERIFY2(strengthsIn("T (°C);" + name + " (MPa)\n1400;14\n") ==
                         std::vector{Row(StrengthTest::Bending, 1400, 14, 25, 125)},
                     name.c_str());
        for (const std::string name : {"CCS", "Cold crushing strength", "Compressive strength", "Kaltdruckfestigkeit",
                                       "KDF", "Resistenza a compressione a freddo", "常温耐压强度"})
            QVERIFY2(strengthsIn("T (°C);" + name + " (MPa)\nRT;150\n") ==
                         std::vector{Row(StrengthTest::Compression, 20, 150, 0, 0)},
                     name.c_str());
    }

    void listsAndDataSheetsGiveEachSpecimenWithItsSize() {
        using enum StrengthTest;
        QCOMPARE(
            strengthsIn(contentOf(sourcePath("tests/fixtures/faults/fit_ccs_mor.tsv"))),
            (std::vector<Row>{{Compression, 20, 150, 0, 0}, {Bending, 20, 18, 25, 125}, {Bending, 1400, 14, 25, 125}}));
        QCOMPARE(strengthsIn("Test,T (°C),Strength (MPa),Height (mm),Span (cm)\nMOR,20,18,40,18\nMOR,20,16,,\n"),
                 (std::vector<Row>{{Bending, 20, 18, 40, 180}, {Bending, 20, 16, 25, 125}}));
        TableChoices choices;
        choices.barSpan = 100;
        QCOMPARE(strengthsIn("Property;Unit;Value\nCCS;kgf/cm²;1000\nHMOR at 1400 °C;MPa;9\n", choices),
                 (std::vector<Row>{{Compression, 20, 98.0665, 0, 0}, {Bending, 1400, 9, 25, 100}}));
    }

    void aNameThatDoesNotGoWithItsTemperatureIsAskedAbout() {
        VERIFY_CONTAINS(questionOn("Property;Unit;Value\nCCS;MPa;150\nHMOR;MPa;9\n"), "does not go with \"hmor\"");
        VERIFY_CONTAINS(questionOn("T (°C),CCS (MPa)\n110,80\n1000,95\n"), "--column B=crushing_strength");
        VERIFY_CONTAINS(questionOn("T (°C),MOR after firing (MPa)\n1000,9\n"), "the word \"after\"");
        VERIFY_CONTAINS(questionOn("T (°C),Four point bending strength (MPa)\n20,9\n"), "the word \"four\"");
        TableChoices confirmed;
        confirmed.columns[1] = {Quantity::CrushingStrength, 0};
        QCOMPARE(strengthsIn("T (°C),CCS (MPa)\n1000,95\n", confirmed).size(), 1);
    }

    void curvesAreKnownByTheirUsualNames() {
        for (const std::string header : {"Opening (mm);Splitting force (kN)", "Weg [mm];Kraft [kN]", "δ / mm;FH / kN",
                                         "Spostamento (mm);Carico (kN)", "位移 (mm);载荷 (kN)"})
            QCOMPARE(curveIn(header + "\n0;0\n-0,1;-1,5\n-0,3;-0,5\n", LabTest::WedgeSplitting).rows,
                     Table({{0, 0}, {0.1, 1500}, {0.3, 500}}));
        QVERIFY(curveIn("Load (N),CMOD (µm)\n0,0\n90,20\n", LabTest::NotchedBeam).setup.measuresMouth);
        QVERIFY(!curveIn("Deflection (mm),Load (N)\n0,0\n0.1,20\n", LabTest::NotchedBeam).setup.measuresMouth);
        VERIFY_CONTAINS(
            refusalOf([] { curveIn("Deflection (mm),CMOD (mm),F (N)\n0,0,0\n1,2,3\n", LabTest::NotchedBeam); }),
            "Leave one of them out");
        const MeasuredCurve creep = curveIn("Time (h),Creep (%)\n0,0\n5,-0.1\n25,-0.3\n", LabTest::Creep);
        QCOMPARE(creep.rows, Table({{0, 0}, {18000, 0.1}, {90000, 0.3}}));
        QCOMPARE(creep.setup.hold, 90000);
    }
};

QTEST_GUILESS_MAIN(TestMeasuredTests)
#include "test_measured_tests.moc"
