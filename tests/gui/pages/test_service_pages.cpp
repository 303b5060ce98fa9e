#include "solver/results/store/results_reader.h"
#include "tests/gui/desk.h"
#include "tests/support/program.h"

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
};

QTEST_MAIN(TestServicePages)
#include "test_service_pages.moc"
