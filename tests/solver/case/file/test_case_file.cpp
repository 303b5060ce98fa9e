#include "solver/platform/files.h"
#include "tests/support/support.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace platecrack;

namespace {

std::string blockWith(const QString& before, const QString& after) {
    return QString::fromStdString(blockCase().text).replace(before, after).toStdString();
}

} // namespace

class TestCaseFile : public QObject {
    Q_OBJECT

private slots:
    void everyShippedCaseOpensWithoutDoubts() {
        int count = 0;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath("cases"))) {
            if (entry.path().extension() == ".toml") {
                // These specimens are meant to be only a few bands wide, which is what the doubt about ℓ says.
                const bool isSmall = entry.path().stem() == "uniform_bar" || entry.path().stem() == "split_block";
                QVERIFY2(readCase(entry.path()).doubts.size() == (isSmall ? 1 : 0), entry.path().c_str());
                ++count;
            }
        }
        QVERIFY(count >= 2);
    }

    void theManualsExampleOpens() {
        const QString page = QString::fromStdString(contentOf(sourcePath("docs/case-file.md")));
        QCOMPARE(parseCase(page.section("```toml", 1).section("```", 0, 0).toStdString(), "manual").plate.title,
                 "Disc");
    }

    void formatOneOpensWhole() {
        const Case plate = readCase(sourcePath("tests/fixtures/format_1/every_key.toml")).plate;
        QCOMPARE(plate.title, "Every key of format 1");
        QCOMPARE(buildOutline(plate.sketch).curves.size(), 9U);
        QCOMPARE(plate.materials.size(), 2U);
        QCOMPARE(plate.material().youngModulus.at(310), 40.0);
        QCOMPARE(plate.material().stressFreeTemperature, 25.0);
        QCOMPARE(plate.material().hardeningSaturation, 500.0);
        QCOMPARE(plate.material().name, "Brick");
        QCOMPARE(plate.material().measured.tensileStrength, 21.0);
        QCOMPARE(plate.material().measured.strengths.at("s1").confinement, 20.0);
        QCOMPARE(plate.material().measured.curves.size(), 4U);
        QCOMPARE(plate.sketch.guides.at("diagonal").to, "o");
        QCOMPARE(plate.sketch.constraints.at("depth").value, 2.0);
        QCOMPARE(plate.sketch.constraints.at("slope").value, 45.0);
        QCOMPARE(plate.throttlingPath.value().directionDegrees, 15.0);
        QCOMPARE(plate.throttlingPath.value().stroke, 6.0);
        QCOMPARE(plate.conditions.size(), 8U);
        QCOMPARE(plate.conditions.at("flame").heatFlux.at(2), 8000.0);
        QCOMPARE(plate.conditions.at("grip").x->at(1), 0.005);
        QCOMPARE(plate.mechanics.plane, Plane::Strain);
        QCOMPARE(plate.fracture.model, DamageModel::At1);
        QCOMPARE(plate.fracture.scatter.seed, 7);
        QCOMPARE(plate.time.crackResolution, 0.125);
        QCOMPARE(plate.mesh.zones.at("tip").size, 0.5);
        QCOMPARE(plate.solver.quality, Quality::Draft);
    }

    void formatOneOpensItsMountingAndService() {
        const Case plate = readCase(sourcePath("tests/fixtures/format_1/service.toml")).plate;
        QCOMPARE(plate.thickness, 30.0);
        QCOMPARE(plate.band.value().youngModulus.at(310), 175.0);
        QCOMPARE(plate.band.value().mountingTemperature, 60.0);
        QCOMPARE(plate.regions.at("insert").edges, "core");
        QCOMPARE(plate.service.spans.size(), 4U);
        QCOMPARE(plate.time.end, 6.0);
        QCOMPARE(plate.heat.crackConductance, 500.0);
        QCOMPARE(plate.conditions.at("wall").gap, 0.01);
        QCOMPARE(plate.conditions.at("jaw").stiffness, 5.0);
        QCOMPARE(plate.conditions.at("flame").phases, Strings{"preheat"});
    }

    void aProblemNamesItsLineKeyAndRemedy_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* before, const char* after, const char* expected) {
            QTest::newRow(expected) << before << after << expected;
        };
        row("end_s", "end", "x.toml:42: time.end: This key is unknown. Did you mean \"end_s\"?");
        row("[fracture]", "[fractur]", "x.toml:38: fractur: This key is unknown. Did you mean \"fracture\"?");
        row("end_s = 1", "", "x.toml:41: time.end_s: This key is missing");
        row("ratio = 0.25", "ratio = 0.6",
            "x.toml:27: materials.brick.poisson_ratio: 0.6 is not possible. Use a value above -1 and below 0.5");
        row("ratio = 0.25", "ratio = 0,25", "x.toml:27: This is not valid TOML");
        row("ratio = 0.25", "ratio = \"0,25\"", "holds a comma");
        row("ratio = 0.25", "ratio = nan", "nan is not possible");
        row("ratio = 0.25", "ratio = true", "Write a number");
        row("[600, 30]", "\n[600, 50000]", "x.toml:30: materials.brick.young_modulus_GPa[1]: 50000 is not possible");
        row("[600, 30]", "[20, 30]", "two rows for 20");
        row("[600, 30]", "[600, 30,5]", "Each row is a pair");
        row("6e-6", "7", "thermal_expansion_per_K: 7 is not possible");
        row("gamma = 0.7", "gamma = 1", "x.toml:35: materials.brick.yield.gamma");
        row("width / 2", "widht / 2", "x.toml:6: parameters.height: There is no parameter \"widht\"");
        row("width / 2", "width / 0", "no finite value");
        row("width / 2", "10 mm", "Leave out units");
        row("width / 2", "width = 3", "neither a number nor a valid expression");
        row("width = 20", "width = \"height\"", "depends on itself");
        row("to = \"b\"", "to = \"bb\"", "x.toml:15: sketch.lines.bottom.to: There is no point \"bb\"");
        row("[\"top\"]", "[\"tpo\"]",
            "x.toml:23: edge_groups.top: The sketch has no edge \"tpo\". Did you mean \"top\"?");
        row("format = 1", "format = 2", "x.toml:1: format: The case has format 2");
        row("format = 1", "", "format = 1");
        row("end_s = 1", "end_s = 1e7", "50 000 steps");
    }

    void aProblemNamesItsLineKeyAndRemedy() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, expected);
        VERIFY_CONTAINS(refusalOf([&] { parseCase(blockWith(before, after), "x.toml"); }), expected.toStdString());
    }

    void anImplausibleValueIsADoubt() {
        VERIFY_CONTAINS(blockCase({"materials.brick.density_kg_m3=3"}).doubts.at(0).describe(),
                        "Check that it is in kg/m³");
    }

    void overridesMoveTheSketchAndAreKeptInTheText() {
        const CaseFile file =
            printedCase({"parameters.bore_x=170.123456789", "fracture.crack_closure=false", "title=<b>=1+1"});
        for (const Case& plate : {file.plate, parseCase(file.text, "as run").plate}) {
            QVERIFY(plate.sketch.points.at("bore_left").x == 170.123456789 - 25);
            QVERIFY(!plate.fracture.crackClosure);
            QCOMPARE(plate.title, "<b>=1+1");
        }
    }

    void aBadOverrideIsNamed() {
        VERIFY_CONTAINS(refusalOf([] { blockCase({"parameters.widht=3"}); }), "Did you mean \"width\"?");
        VERIFY_CONTAINS(refusalOf([] { blockCase({"time.end_s=-3"}); }), "--set time.end_s=-3: time.end_s");
        VERIFY_CONTAINS(refusalOf([] { blockCase({"tme.end_s=3"}); }), "--set tme.end_s=3");
        VERIFY_CONTAINS(refusalOf([] { blockCase({"time.end_s.x=3"}); }), "has no keys");
        VERIFY_CONTAINS(refusalOf([] { blockCase({"time.end_s"}); }), "KEY=VALUE");
    }

    void conditionsMayNotContradictEachOther() {
        VERIFY_CONTAINS(refusalOf([] {
                            blockCase({R"(conditions.a={type="fixed",edges="top"})",
                                       R"(conditions.b={type="roller",edges="top"})"});
                        }),
                        "already holds");
        VERIFY_CONTAINS(refusalOf([] { blockCase({"heat.steady=true"}); }), "Steady heat needs");
    }

    void readsWhatWindowsEditorsSave() {
        const QTemporaryDir scratch;
        const std::filesystem::path path = scratch.filePath("Плита 测试 ü.toml").toStdString();
        const QString text = QString::fromStdString(blockWith("Block", "Stück")).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            replaceFile(path,
                        QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text)).toStdString());
            QCOMPARE(readCase(path).plate.title, "Stück");
        }
        replaceFile(path, text.toLatin1().toStdString());
        VERIFY_CONTAINS(refusalOf([&] { readCase(path); }), ".toml:2: This is not UTF-8");
    }

    void anEllipseWithoutWidthIsRefused() {
        const std::string text = contentOf(sourcePath("tests/fixtures/format_1/every_key.toml"));
        const auto refusal = [&](const std::string& axes) {
            return refusalOf([&] { parseCase(text, "x.toml", {"sketch.elliptic_arcs.dish.semi_axes_mm=" + axes}); });
        };
        VERIFY_CONTAINS(refusal("[0, 2]"), "0 is not possible");
        VERIFY_CONTAINS(refusal("[1e-6, 2]"), "The ellipse is too thin");
    }

    void damagedTextIsReadOrRefused() {
        const std::string text = contentOf(sourcePath("tests/fixtures/format_1/every_key.toml"));
        const std::string letters = "0123456789.-e\"[]{},= \nat";
        Random random(13);
        int refused = 0;
        for (int trial = 0; trial < 600; ++trial) {
            std::string damaged = text;
            damaged[random.below(static_cast<int>(text.size()))] =
                letters[random.below(static_cast<int>(letters.size()))];
            const std::string message = refusalOf([&] { parseCase(damaged, "x.toml"); });
            QVERIFY(message.empty() || message.starts_with("x.toml"));
            refused += message.empty() ? 0 : 1;
        }
        QVERIFY(refused > 300);
    }
};

QTEST_GUILESS_MAIN(TestCaseFile)
#include "test_case_file.moc"
