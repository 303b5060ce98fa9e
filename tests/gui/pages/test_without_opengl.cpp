#include "gui/common/widgets/plot.h"
#include "gui/pages/material/surface_view.h"
#include "tests/gui/desk.h"

using namespace platecrack;

class TestWithoutOpenGl : public QObject {
    Q_OBJECT

public:
    static void initMain() {
        qputenv("LIBGL_DRIVERS_PATH", "/no/drivers");
        qputenv("GALLIUM_DRIVER", "none"); // Newer Mesa has its drivers built in.
        VtkWidget::requestSurfaceFormat();
    }

private slots:
    void initTestCase() { QVERIFY(!VtkWidget::isAvailable()); }

    void theYieldSurfaceSaysWhatToInstallAndCanBeEdited() {
        Desk desk(printedCase().text);
        desk.goTo("Material");
        desk.find<QTabWidget>("materialTabs").setCurrentIndex(1);
        QVERIFY(desk.window.findChild<SurfaceView*>() == nullptr);
        QTRY_VERIFY(std::ranges::any_of(desk.window.findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("libgl1-mesa-dri");
        }));
        desk.type("yield.M", "1.25");
        QCOMPARE(desk.window.document().plate().material().yield.pressureSensitivity, 1.25);
        desk.type("shown.temperature", "1200");
        QTRY_COMPARE(desk.find<PlotView>("meridian").plot().curves.at(0).points.back().x, 200);
    }

    void aRunEndsAndShowsItsCrack() {
        const Desk desk(threeCrackCase({"time.end_s=70", "solver.quality=draft"}).text);
        desk.goTo("Results");
        QTRY_VERIFY_WITH_TIMEOUT(desk.says("Ready"), patience);
        QVERIFY(!desk.find<QAction>("useOpenGl").isEnabled());
        desk.click("run");
        QTRY_VERIFY_WITH_TIMEOUT(desk.says("Finished at 70 s"), patience);
        QTRY_VERIFY(qGray(desk.brightest("damage", {160, 80}, 6).rgb()) > 150);
        QVERIFY(qGray(desk.brightest("damage", {380, 20}).rgb()) < 20);
    }
};

QTEST_MAIN(TestWithoutOpenGl)
#include "test_without_opengl.moc"
