#include "solver/results/store/results_reader.h"
#include "tests/gui/desk.h"
#include "tests/support/program.h"

#include <QAbstractButton>
#include <QComboBox>

using namespace platecrack;

class TestServicePages : public QObject {
    Q_OBJECT

public:
    static void initMain() { VtkWidget::requestSurfaceFormat(); }

private slots:
    void aPlateGetsItsMountingAndServiceAndTheReportShowsThem() {
        Desk desk(printedCase({"solver.quality=draft", "fracture.enabled=false", "time.end_s=3"}).text);
        const Document& document = desk.window.document();
        desk.goTo("Conditions");
        for (const char* tool : {"band", "insertRing", "faces"}) {
            desk.click(tool);
            QCoreApplication::processEvents();
        }
        VERIFY_CONTAINS(desk.problems(), "needs the plate's thickness");
        desk.type("plate.thickness_mm", "40");
        desk.click("phases");
        QCoreApplication::processEvents();
        desk.type("phases.preheat.duration_s", "4");
        desk.type("phases.cool.duration_s", "2");
        desk.type("service.heats", "2");
        QCOMPARE(QString::fromStdString(desk.problems()), QString());
        QCOMPARE(document.plate().time.end, 18.0);

        desk.goTo("Material");
        auto& part = desk.find<QComboBox>("materialPart");
        QVERIFY(part.isVisible());
        QTest::keyClick(&part, Qt::Key_Down);
        desk.type("poisson_ratio", "0.31");
        const Case& plate = document.plate();
        QCOMPARE(plate.materials.at(plate.regions.begin()->second.material).poissonRatio, 0.31);
        QCOMPARE(plate.material().poissonRatio, printedCase().plate.material().poissonRatio);

        desk.click("run");
        QTRY_VERIFY_WITH_TIMEOUT(desk.says("Finished at 18 s"), patience);
        const std::filesystem::path results =
            *std::filesystem::directory_iterator(desk.folder.filePath("runs").toStdString());
        QVERIFY(readHistory(results).at("band_stress_MPa").front() > 10);
        Program program;
        QCOMPARE(program.run({"export", results.c_str(), "--to", "report.html"}), 0);
        const std::string report = contentOf(program.folder.filePath("report.html").toStdString());
        for (const char* words : {"Band stress", "Yield stress", "Regions", "preheat", "The band has no friction"})
            QVERIFY2(report.find(words) != std::string::npos, words);
        QVERIFY(report.find("lose no heat") == std::string::npos);
    }

    void thePlateFormAsksForWholeSizesAndABoss() {
        Desk desk(refractoryCase().text);
        const Document& document = desk.window.document();
        QCOMPARE(desk.find<QLineEdit>("parameters.half_width").text(), "220");
        desk.type("parameters.half_width", "230");
        desk.type("parameters.bore_radius", "60");
        desk.type("throttling_path.stroke_mm", "140");
        QTest::mouseClick(&desk.find<QAbstractButton>("hasBoss"), Qt::LeftButton, {}, {8, 8});
        QCoreApplication::processEvents();
        desk.type("regions.boss.thickness_mm", "58");
        QCOMPARE(QString::fromStdString(desk.problems()), QString());
        const Case& plate = document.plate();
        QVERIFY(plate.parameters.at("half_width") == 115 && plate.parameters.at("bore_radius") == 30);
        QVERIFY(plate.regions.at("boss").thickness == 58 && plate.throttlingPath.value().stroke == 140);
        QCOMPARE(plate.sketch.circles.at(plate.edgeGroups.at("boss").at(0)).radius, 60.0);
    }

    void aGateIsSetUpInOneTableAndItsSolidIsShownAndReported() {
        Desk desk(refractoryCase({"solver.quality=draft", "fracture.enabled=false", "time.end_s=3"}).text);
        const Document& document = desk.window.document();
        desk.goTo("Conditions");
        for (const char* tool : {"boss", "phases"}) {
            desk.click(tool);
            QCoreApplication::processEvents();
        }
        desk.type("phases.preheat.duration_s", "1");
        desk.type("phases.preheat.burner", "800");
        desk.type("phases.cool.duration_s", "1");
        desk.type("phases.cast.gate_open_percent", "120");
        VERIFY_CONTAINS(desk.problems(), "100");
        desk.type("phases.cast.gate_open_percent", "50");
        QCOMPARE(QString::fromStdString(desk.problems()), QString());
        QVERIFY(document.plate().gate && !document.plate().conditions.contains("steel"));
        QCOMPARE(document.plate().conditions.at("burner").temperature.at(0), 800.0);

        desk.click("run");
        QTRY_VERIFY_WITH_TIMEOUT(desk.says("Finished at 5 s"), patience);
        auto& model = desk.find<ResultsModel>();
        model.goTo(momentNear(model.moments(), 4));
        model.change([](platecrack::Display& display) { display.views = {{"solid_stress_yy"}}; });
        QTRY_VERIFY_WITH_TIMEOUT(model.runs().front().knownSolid(model.moment().frames[0]), patience);
        model.change([](platecrack::Display& display) { display.views = {{"temperature"}}; });
        desk.click("show3d");
        QCoreApplication::processEvents();
        desk.click("cutAlongPath");
        const FieldScene scene = model.picture().scenes.at(0);
        QCOMPARE(std::ranges::max(scene.walls, {}, &Wall::bottom).bottom, 55.0);
        std::map<double, int> brightness; // On the cut under the wetted face, by depth.
        for (const Wall& wall : scene.walls)
            if (std::abs(wall.from.y) < 5 && std::abs(wall.from.x - 200) < 4)
                brightness[wall.top] = qGray(wall.colour);
        QVERIFY(brightness.size() > 20 && brightness.begin()->second > brightness.rbegin()->second + 80);

        Program program;
        QCOMPARE(program.run({"export", model.runs().front().folder.c_str(), "--to", "report.html"}), 0);
        const std::string report = contentOf(program.folder.filePath("report.html").toStdString());
        for (const char* words :
             {"the sliding face is pulled apart most", "out of flat", "Resultant force", "Lower plate"})
            QVERIFY2(report.find(words) != std::string::npos, words);
    }
};

QTEST_MAIN(TestServicePages)
#include "test_service_pages.moc"
