#include "solver/exchange/tables/grid_writer.h"
#include "solver/exchange/tables/import_options.h"
#include "solver/platform/files.h"
#include "tests/solver/exchange/tables/tables.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace platecrack;
using enum Quantity;

namespace {

const Tables brick{{YoungModulus, Table({{25, 62.5}, {700, 41}, {1100, 18}})},
                   {Expansion, Table({{300, 5.5e-6}, {700, 6.25e-6}})},
                   {Conductivity, Table({{25, 4.5}, {700, 3.75}})},
                   {SpecificHeat, Table({{25, 900}, {700, 1150}, {1100, 1250}})},
                   {CrushingPressure, Table({{25, 280}, {1100, 190}})}};

/// A comma-separated table, saved again in the ways that people and their programs save it.
std::map<std::string, QByteArray> variantsOf(const QString& text) {
    const QString header = text.section('\n', 0, 0) + "\n";
    const QString body = text.mid(header.size());
    QStringList backwards = body.split('\n');
    std::ranges::reverse(backwards);
    const QString german = header.split(',').join(';') + QString(body).replace(',', ';').replace('.', ',');
    const QString twoLines = "T,E,CTE,k,cp,pc\n[°C],[GPa],[ppm/K],[W/mK],[J/kgK],[MPa]\n";
    const auto wide = [](const QString& words, QStringConverter::Encoding encoding) -> QByteArray {
        return QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(words);
    };
    return {{"semicolons and decimal commas", german.toUtf8()},
            {"clipboard", QString(text).replace(',', '\t').replace("\n", "\r\n").toUtf8()},
            {"old line ends", QString(text).replace('\n', '\r').toUtf8()},
            {"no final newline", text.trimmed().toUtf8()},
            {"byte-order mark", wide(text, QStringConverter::Utf8)},
            {"UTF-16", wide(QString(text).replace(',', '\t'), QStringConverter::Utf16LE)},
            {"UTF-16, big end first", wide(text, QStringConverter::Utf16BE)},
            {"Windows-1252", QString(german).replace('\'', QChar(0x92)).toLatin1()},
            {"title", ("Modulus against temperature, batch 7\nOperator,A. N.\nRuns,3\n\n" + text).toUtf8()},
            {"units row", (twoLines + body).toUtf8()},
            {"empty rows", (header + QString(body).replace("\n", "\n\n,,,,,\n")).toUtf8()},
            {"rows out of order", (header + backwards.join('\n')).toUtf8()},
            {"dashes", (header + QString(body).replace(",,", ",-,").replace(",,", ",n/a,")).toUtf8()},
            {"quotes", ('"' + text.trimmed().replace(",", "\", \"").replace("\n", "\"\n\"") + '"').toUtf8()},
            {"footnote", (text + "\nMeasured in air\n").toUtf8()}};
}

} // namespace

class TestTableImport : public QObject {
    Q_OBJECT

private slots:
    void aShortTableIsReadInItsUsualEncodings() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("short.csv").toStdString();
        for (const QString header : {"T (°C),E (GPa)", "T [°C];alpha [µm/(m·K)]", "Größe;Wärme",
                                     "The temperature of the specimen in the test (°C),The modulus that it gave"}) {
            const QString text = header + "\n" + (header.contains(';') ? "20;5\n" : "20,5\n");
            for (const QByteArray& bytes : {text.toUtf8(), text.toLatin1()}) {
                replaceFile(path, bytes.toStdString());
                const Grid grid = readWorkbook(path).sheets.front();
                QCOMPARE(grid.at(0, 0).text + grid.separator + grid.at(0, 1).text, header.toStdString());
            }
        }
    }

    void aCodePageThatNoDetectorKnowsIsNamedByTheUser() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("gbk.csv").toStdString();
        replaceFile(path, "\xCE\xC2\xB6\xC8(\xA1\xE6),\xB5\xAF\xD0\xD4\xC4\xA3\xC1\xBF(GPa)\n25,49.8\n200,48\n");
        const Workbook guessed = readWorkbook(path);
        VERIFY_CONTAINS(refusalWithOptions(guessed, importTable(guessed, {})).what(), "--encoding");
        QCOMPARE(tablesOf(readWorkbook(path, "GBK")).at(Quantity::YoungModulus), Table({{25, 49.8}, {200, 48}}));
        VERIFY_CONTAINS(refusalOf([&] { readWorkbook(path, "Klingon"); }), "There is no encoding \"Klingon\"");
    }

    void ordinaryVariantsGiveTheSameTable_data() {
        QTest::addColumn<QString>("path");
        QTest::newRow("our own") << sourcePath("tests/fixtures/tables/brick.csv").c_str();
        QTest::newRow("the paper's") << samplePath("tables/paper_table.csv").c_str();
    }

    void ordinaryVariantsGiveTheSameTable() {
        QFETCH(QString, path);
        if (!QFile::exists(path))
            QSKIP("The public samples are absent. Set PLATECRACK_SAMPLES to their folder.");
        Tables expected = brick;
        if (path.endsWith("paper_table.csv"))
            for (const auto& [quantity, table] : std::span(materialProperties).first(5))
                expected[quantity] = printedCase().plate.material().*table;
        const QTemporaryDir folder;
        const std::filesystem::path copy = folder.filePath("Плита 测试 ü.csv").toStdString();
        const std::filesystem::path workbook = folder.filePath("Плита 测试 ü.xlsx").toStdString();
        for (const auto& [name, bytes] : variantsOf(QString::fromStdString(contentOf(path.toStdString())))) {
            replaceFile(copy, bytes.toStdString());
            QVERIFY2(tablesOf(readWorkbook(copy)) == expected, name.c_str());
            // As xlsx: first with its numbers stored as text, and then as numbers.
            Grid grid = readWorkbook(copy).sheets.front();
            for (int pass = 0; pass < 2; ++pass) {
                writeGrid(workbook, grid);
                QVERIFY2(tablesOf(readWorkbook(workbook)) == expected, (name + " as xlsx").c_str());
                for (GridRow& row : grid.rows)
                    for (GridCell& cell : row)
                        if (const double number = QString(cell.text.c_str()).replace(',', '.').toDouble(); number != 0)
                            cell = number;
            }
        }
    }

    void aGermanReportGivesTheSameTable() { QCOMPARE(tablesOf(fixture("brick_german.csv")), brick); }

    void blanksAreNeverZero() {
        const Tables found = tablesIn("T (°C);E (GPa)\n20;50\n100;\n200;-\n300;n/a\n350;N/A\n380;—\n400;40\n");
        QCOMPARE(found.at(YoungModulus), Table({{20, 50}, {400, 40}}));
    }

    void headersAreRecognisedAndConverted_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Quantity>("quantity");
        QTest::addColumn<double>("value");
        const auto add = [](const char* text, Quantity quantity, double value) {
            QTest::newRow(QByteArray(text).simplified()) << text << quantity << value;
        };
        add("T [K];Emod [GPa]\n293.15;50", YoungModulus, 50);
        add("Temp. °F;E / MPa\n68;50000", YoungModulus, 50);
        add("°F;E-Modul in kN/mm²\n68;50", YoungModulus, 50);
        add("T_K;young_modulus_GPa\n293,15;0.123456789", YoungModulus, 0.123456789);
        add("T;E\nK;GPa\n293,15;50", YoungModulus, 50);
        add("T (deg C);Elastic modulus (psi)\n20 °C;1e6", YoungModulus, 6.894757293168);
        add("T/°C;CTE (ppm/K)\n20;7", Expansion, 7e-6);
        add("T/°C;α ×10⁻⁶ K⁻¹\n20;7", Expansion, 7e-6);
        add("T/°C;alpha (10^-6/°C)\n20;7", Expansion, 7e-6);
        add("T/°C;CTE [ppm/°F]\n20;5", Expansion, 9e-6);
        add("T/°C;thermal_expansion_per_K\n20;8.5e-6", Expansion, 8.5e-6);
        add("T/°C;λ [W m-1 K-1]\n20;9", Conductivity, 9);
        add("T/°C;Thermal conductivity (W/m·°C)\n20;9", Conductivity, 9);
        add("T/°C;cp kJ/(kg K)\n20;1,1", SpecificHeat, 1100);
        add("T/°C;c (J/g/K)\n20;1,1", SpecificHeat, 1100);
        add("T/°C;Gc (N/mm)\n20;0.15", FractureEnergy, 150);
        add("T/°C;Tensile strength (MPa)\n20;9", TensileStrength, 9);
        add("T/°C;tensile_strength_MPa\n20;9", TensileStrength, 9);
        add("T/°C;ft [N/mm²]\n20;9", TensileStrength, 9);
        add("T/°C;Spaltzugfestigkeit in kPa\n20;9000", TensileStrength, 9);
        add("Temperatura (°C);Resistenza a trazione (MPa)\n20;9", TensileStrength, 9);
        add("温度 (℃);抗拉强度 (MPa)\n20;9", TensileStrength, 9);
        add("T/°C;pc (GPa)\n20;0.35", CrushingPressure, 350);
    }

    void headersAreRecognisedAndConverted() {
        QFETCH(QString, text);
        QFETCH(Quantity, quantity);
        QFETCH(double, value);
        QCOMPARE(tablesIn(text.toStdString()), (Tables{{quantity, Table({{20, value}})}}));
    }

    void lookalikesAreLeftOutWithAWarning() {
        for (const std::string header : {"Flexural tensile strength (MPa)", "弯曲抗拉强度 (MPa)", "Shear modulus (GPa)",
                                         "Young's modulus std (GPa)", "Porosity (%)"}) {
            const TableImport found = importTable(workbookFromText("T (°C);k (W/mK);" + header + "\n20;9;12", ""), {});
            QCOMPARE(found.tables.size(), 1);
            VERIFY_CONTAINS(found.doubts.at(0).describe(), "Column C: \"" + header + "\" is not recognised");
        }
    }

    void whatIsOpenIsAsked_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* text, const char* message) {
            QTest::newRow(QByteArray(text).simplified()) << text << message;
        };
        add("T (°C);cp (J/kgK)\n20;1.250", "t.csv:2: Cell B2: \"1.250\" could be 1.25 or 1250");
        add("T (°C)\tcp (J/kgK)\n20\t1,250", "--decimal");
        add("T (°C),E (GPa)\n1.200,20", "Cell A2: \"1.200\" could be");
        add("T (°C);λ\n20;9", "--column B=conductivity:UNIT");
        add("T (°C);Emod\n20;9", "Column B: \"Emod\" has no unit");
        add("T;E (GPa)\n20;9", "Column A: \"T\" has no unit");
        add("T (°C);Young's modulus x 10^3 (MPa)\n20;50", "Column B");
        add("T (°C);E (GPa)\n20;50\n20;51", "Cell B3: There are two values for 20 °C, here and in cell B2");
        add("T (°C);E (GPa);E (MPa)\n20;50;50000", "--column C=ignore");
        add("T (°C),E (GPa)\n20,50,5", "Column C: The numbers have no header");
        add("20;50\n400;40", "No column is known to hold the Temperature");
        add("T (°C);E (GPa)\nhot;50", "Cell A2: \"hot\" is not a number");
        add("T (°C);E (GPa)\n;50", "Cell A2: The row has values, but no Temperature");
        add("T (°C);E (GPa);k (W/mK)\n20;ca. 50;9", "Cell B2: \"ca. 50\" is not a number");
        add("T (°C);E (GPa)\n20;50 MPa", "Cell B2: \"50 MPa\" is not a number in GPa");
        add("T (°C);E (GPa)\n20;NaN\n30;1.2.3", "Cell B3");
        add("T (°C);E (GPa)\n20;\"50\n30;40", "t.csv:2: A quotation mark");
        add("T (°C);ΔL/L (%)\n200;0.1", "--expansion-reference");
        add("T (°C);E (GPa)\n", "no rows of numbers");
        add("T (°C);E (GPa)\n20;50000",
            "Cell B2: 50000 is not possible in GPa. Use a value between 0 and 5000. Is it in MPa?");
        add("T (°C);CTE (1/K)\n20;7", "Is it in 10⁻⁶/K?");
    }

    void whatIsOpenIsAsked() {
        QFETCH(QString, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(questionOn(text.toStdString()), message.toStdString());
    }

    void theRestOfTheFileOrAChoiceSettlesIt() {
        QCOMPARE(tablesIn("T (°C);k (W/mK)\n20;1.250\n30;1.5").at(Conductivity).at(20), 1.25);
        QCOMPARE(tablesIn("T (°C);k (W/mK)\n20;1.250\n30;1,5").at(Conductivity).at(20), 1250);
        QCOMPARE(tablesIn("T (°C),k (W/mK)\n20,1.250").at(Conductivity).at(20), 1.25);
        TableChoices choices;
        choices.decimalSign = '.';
        choices.repeats = TableChoices::Repeats::Mean;
        choices.columns[1] = {SpecificHeat, 0};
        QCOMPARE(tablesIn("T (°C);x\n20;1,250\n20;1 150", choices), (Tables{{SpecificHeat, Table({{20, 1200}})}}));
    }

    void implausibleValuesAreReadWithAWarning() {
        const TableImport found = importTable(workbookFromText("T (°C);cp (J/kgK)\n20;1.1", ""), {});
        QCOMPARE(found.tables.at(SpecificHeat).at(20), 1.1);
        VERIFY_CONTAINS(found.doubts.at(0).describe(), "Is it in kJ/(kg K)?");
        VERIFY_CONTAINS(blockCase({"materials.brick.density_kg_m3=3"}).doubts.at(0).message, "Is it in g/cm³?");
        VERIFY_CONTAINS(refusalOf([] { blockCase({"materials.brick.poisson_ratio=0.6"}); }), "below 0.5");
    }

    void eachPropertyMayHaveItsOwnTemperatures() {
        QCOMPARE(tablesIn("T (°C);E (GPa);T (K);k (W/mK)\n20;50;373.15;9\n400;40;;"),
                 (Tables{{YoungModulus, Table({{20, 50}, {400, 40}})}, {Conductivity, Table({{100, 9}})}}));
    }

    void expansionKeepsItsStrainFromAnyReference() {
        QCOMPARE(tablesOf(fixture("dilatometer.tsv")).at(Expansion), Table({{220, 5e-6}, {520, 6e-6}, {1020, 8e-6}}));
        TableChoices choices;
        choices.secantFrom = 220;
        const Table expected({{520, 0.002 / 300}, {1020, 0.007 / 800}});
        for (const Tables& found : {tablesOf(fixture("dilatometer.tsv"), choices),
                                    tablesIn("T (°C);Mean CTE from 68 °F (ppm/K)\n220;5\n520;6\n1020;8", choices)})
            for (const Table::Row row : expected.rows())
                COMPARE_NEAR(found.at(Expansion).at(row.x), row.y, 1e-14);
    }

    void oneMaterialIsPickedFromSeveral() {
        VERIFY_CONTAINS(refusalOf([] { tablesOf(fixture("bricks.csv")); }), "\"Brick A\", \"Brick B, dense\"");
        TableChoices choices;
        choices.material = "Brick B, dense";
        QCOMPARE(tablesOf(fixture("bricks.csv"), choices), (Tables{{Conductivity, Table({{400, 3}, {800, 2.5}})}}));
        QCOMPARE(importTable(fixture("bricks.csv"), choices).density, 2900);
    }

    void oneOfThePublicRefractoriesIsPicked() {
        const std::filesystem::path path = samplePath("tables/vdi_refractories_k_cp.csv");
        if (!std::filesystem::exists(path))
            QSKIP("The public samples are absent. Set PLATECRACK_SAMPLES to their folder.");
        const Workbook book = readWorkbook(path);
        const Strings names = importTable(book, {}).materials;
        QCOMPARE(names.size(), 38);
        TableChoices choices;
        for (const std::string& name : names) {
            choices.material = name;
            QCOMPARE(tablesOf(book, choices).at(SpecificHeat).rows().size(), 5);
        }
        choices.material = "Carbon, graphite";
        QCOMPARE(tablesOf(book, choices).at(Conductivity).at(600), 60.67);
    }

    void aWorkbookOffersItsSheets() {
        const Workbook book = fixture("laboratory.xlsx");
        VERIFY_CONTAINS(refusalOf([&] { tablesOf(book); }), "\"Brick\", \"Dilatometer\", \"Slips\"");
        TableChoices choices;
        choices.sheet = "Brick";
        QCOMPARE(tablesOf(book, choices), brick);
        choices.sheet = "Dilatometer"; // Its cells hold 0.001 and show 0.10 %.
        QCOMPARE(tablesOf(book, choices), tablesOf(fixture("dilatometer.tsv")));
        choices.sheet = "Slips";
        for (const char* part : {"Cell B2: \"a date", "Cell B3: \"#DIV/0!\"", "Cell B4: \"=B2*2\""})
            VERIFY_CONTAINS(refusalOf([&] { tablesOf(book, choices); }), part);
    }

    void aMeasuredCurveKeepsItsLoadingAndItsPeak() {
        TableChoices choices;
        choices.curve = LabTest::Compression;
        QCOMPARE(tablesIn("Strain (mm/m);Stress (MPa)\n0;0\n-1;-50\n-0,5;-20\n-2;-90", choices).at(Stress),
                 Table({{0, 0}, {0.1, 50}, {0.2, 90}}));
        choices.curve = LabTest::Relaxation;
        choices.settings["temperature_C"] = 1200;
        std::string text = "t (min),σ (MPa)\n";
        for (int i = 0; i < 3000; ++i)
            text += std::to_string(i) + (i == 1234 ? ",99\n" : ",50\n");
        const Table curve = tablesIn(text, choices).at(Stress);
        QVERIFY(curve.rows().size() <= mostCurveRows);
        QCOMPARE(curve.at(60 * 1234), 99);
        QCOMPARE(curve.rows().back().x, 60 * 2999);
    }

    void damagedFilesAreReadOrRefused() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("t").toStdString();
        const std::string letters("0123456789.,;-e\"[( \t\n\0\xFF", 23);
        Random random(5);
        int refused = 0;
        for (int trial = 0; trial < 600; ++trial) {
            std::string bytes = contentOf(sourcePath(trial % 4 == 0 ? "tests/fixtures/tables/laboratory.xlsx"
                                                                    : "tests/fixtures/tables/brick_german.csv"));
            for (int change = 0; change < 3; ++change)
                bytes[random.below(int(bytes.size()))] = letters[random.below(int(letters.size()))];
            replaceFile(path, bytes);
            const std::string message = refusalOf([&] { tablesOf(readWorkbook(path)); });
            QVERIFY2(message.empty() || message.starts_with(path.string()), message.c_str());
            refused += message.empty() ? 0 : 1;
        }
        QVERIFY(refused > 200 && refused < 600);
    }
};

QTEST_GUILESS_MAIN(TestTableImport)
#include "test_table_import.moc"
