#include "solver/case/file/toml_text.h"
#include "tests/gui/pages/board.h"

#include <QMessageBox>
#include <sys/fsuid.h>

using namespace platecrack;
using std::numbers::pi;

class TestSketcher : public QObject {
    Q_OBJECT

public:
    static void initMain() { VtkWidget::requestSurfaceFormat(); }

private slots:
    void fromAnEmptySketchToAFinishedRun() {
        const Board board;
        QVERIFY(!board.find<QAction>("run").isEnabled());
        board.click("line");
        for (const Point corner : {Point{0, 0}, {200, 0}, {200, 100}, {0, 100}})
            board.clickAt(corner + Point{1.2, -0.9});
        VERIFY_CONTAINS(board.problems(), "open at (0, 100)");
        QVERIFY(board.isMarked({0, 0}) && !board.isMarked({200, 0}));
        board.clickAt({0, 0});
        QVERIFY(!board.isMarked({0, 0}));
        QCOMPARE(board.outline().area, 20000);

        board.keys("c60,5; 50\n20\n");
        board.keys("f10\n");
        board.clickAt({200, 100});
        board.keys("d");
        board.clickAt({120, 0});
        board.clickAt({120, -30});
        board.keys("length = 160\n");
        COMPARE_NEAR(board.outline().area, 16000 - 400 * pi - (100 - 25 * pi), 1e-6);
        QCOMPARE(board.document.plate().parameters.at("length"), 160);
        // The height and the bore's centre. The corner lies on the axes, and the radius was typed.
        VERIFY_CONTAINS(board.find<QLabel>("freedom").text().toStdString(), "Degrees of freedom: 3");

        board.goTo("Conditions");
        board.press("acceptStart");
        QTRY_VERIFY_WITH_TIMEOUT(board.find<QLabel>("drifting").isVisible(), patience);
        board.click("fixture");
        VERIFY_CONTAINS(board.problems(), "has no edges");
        board.clickAt<ConditionsCanvas>({100, 0});
        QTRY_VERIFY_WITH_TIMEOUT(!board.find<QLabel>("drifting").isVisible(), patience);
        const Point stroke = throttlingArea(board.document.plate(), board.outline())->to;
        board.drag<ConditionsCanvas>(stroke, {60.5, 93});
        QCOMPARE(board.document.plate().throttlingPath->directionDegrees, 90);
        COMPARE_NEAR(board.document.plate().throttlingPath->stroke, 43, 1);

        board.goTo("Run");
        board.document.set("Draft", {"solver", "quality"}, "draft");
        board.type("time.end_s", "2,5");
        board.click("run");
        QTRY_VERIFY_WITH_TIMEOUT(board.says("Finished at 2.5 s"), patience);
        QTRY_VERIFY(board.brightest("temperature", {60.5, 71.5}).red() > 200);
        QVERIFY(board.brightest("temperature", {150, 50}).red() < 40);
        QVERIFY(!board.find<QLabel>("outOfDate").isVisible());

        // One stack takes back the work of every page.
        board.click("undo");
        QVERIFY(board.find<QLabel>("outOfDate").isVisible());
        while (board.find<QAction>("undo").isEnabled())
            board.click("undo");
        QVERIFY(board.document.plate().sketch.points.empty() && !board.document.plate().throttlingPath);
    }

    void theDrawingFollowsTheFormAsItIsTyped() {
        const Board board(false);
        auto& length = board.find<QLineEdit>("parameters.length");
        length.setFocus();
        length.selectAll();
        board.keys("500");
        QCOMPARE(board.outline().box.high.x, 500);
        board.undo();
        QCOMPARE(board.outline().box.high.x, 440);
        QCOMPARE(length.text(), "440");
        const double half = board.outline().area;
        board.press("fullPlate");
        COMPARE_NEAR(board.outline().area, 2 * half, 1e-6);
        QVERIFY(board.document.canRun());
        board.editDimension("160", "170");
        QCOMPARE(board.find<QLineEdit>("parameters.bore_x").text(), "170");
        QCOMPARE(board.document.plate().sketch.points.at("bore_centre"), (Point{170, 0}));
    }

    void theOtherToolsWorkByMouse() {
        const Board board;
        board.keys("r0;0\n@100;60\n");
        board.canvas.fit();
        board.keys("h10\n");
        board.clickAt({100, 60});
        board.keys("a");
        for (const Point point : {Point{20, 0}, {60, 0}, {40, 20}})
            board.clickAt(point);
        QVERIFY(board.isMarked({20, 0}));
        board.keys("s");
        board.clickAt({30, 0});
        QTest::keyClick(&board.canvas, Qt::Key_Delete);
        COMPARE_NEAR(board.outline().area, 6000 - 50 - 200 * pi, 1e-6);
        board.keys("o");
        board.clickAt({0, 30});
        COMPARE_NEAR(board.outline().area, 2 * (6000 - 50 - 200 * pi), 1e-6);
        board.keys("m0 0\n@5 7\n");
        COMPARE_NEAR(norm(board.outline().box.high - Point{105, 67}), 0, 1e-6);
        board.keys("p30;67\n");
        QCOMPARE(board.outline().curves.size(), 13);
    }

    void draggingAndConstraining() {
        const Board board;
        board.keys("l0;0\n100;10\n90;80\n10;60\n");
        QTest::keyClick(&board.canvas, Qt::Key_Escape);
        QTest::keyClick(&board.canvas, Qt::Key_Escape);
        board.drag({10, 60}, {0, 0});
        COMPARE_NEAR(board.outline().area, 3550, 1e-9);
        board.clickAt({50, 5});
        board.clickAt({95, 45}, Qt::ShiftModifier);
        QVERIFY(!board.find<QAbstractButton>("tangent").isEnabled());
        board.press("perpendicular");
        const Sketch& sketch = board.document.plate().sketch;
        board.drag(sketch.points.at("p3"), {160, 100});
        COMPARE_NEAR(
            dot(unit(sketch.points.at("p2") - sketch.points.at("p1")), sketch.points.at("p3") - sketch.points.at("p2")),
            0, 1e-6);
        COMPARE_NEAR(norm(sketch.points.at("p3") - Point{160, 100}), 0, 1);
        board.clickAt(sketch.points.at("p1"));
        board.type("p1.x", "-20");
        COMPARE_NEAR(sketch.points.at("p1").x, -20, 1e-6);
        board.press("fixed");
        board.drag(sketch.points.at("p1"), {50, 80});
        VERIFY_CONTAINS(board.prompt().toStdString(), "hold this in place");
    }

    void aLostEdgeIsAProblemThatLeadsToItsCondition() {
        const Board board(false);
        board.canvas.setFocus();
        board.keys("c300;40\n10\n");
        board.goTo("Conditions");
        board.click("pressure");
        board.clickAt<ConditionsCanvas>({310, 40});
        QVERIFY(board.document.canRun());
        board.goTo("Geometry");
        board.click("select");
        board.clickAt({300, 50});
        board.click("delete");
        VERIFY_CONTAINS(board.problems(), "Pressure: Edges");
        auto& list = board.find<ProblemList>();
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(0)).center());
        QTRY_VERIFY(board.find<QLineEdit>("conditions.pressure.pressure_MPa").isVisible());
        board.click("undo");
        QVERIFY(board.document.canRun());
        QCOMPARE(board.document.plate().edgeGroups.at("pressure"), Strings{"circle1"});
    }

    void aTinyElementSizeIsRefusedWithItsCount() {
        const Board board(false);
        board.find<QTabWidget>("geometryPanels").setCurrentIndex(2);
        QTRY_VERIFY_WITH_TIMEOUT(board.find<QLabel>("meshCounts").text().contains("triangles"), patience);
        const QString before = board.find<QLabel>("meshCounts").text();
        board.type("mesh.max_size_mm", "0.001");
        VERIFY_CONTAINS(board.problems(), "The mesh would have about 4");
        board.type("mesh.max_size_mm", "12");
        QTRY_VERIFY_WITH_TIMEOUT(board.find<QLabel>("meshCounts").text().contains("triangles"), patience);
        QVERIFY(board.find<QLabel>("meshCounts").text() != before);
    }

    void aRunKeepsTheCaseThatItStartedWith() {
        const Board board(false);
        board.click("run");
        board.goTo("Geometry");
        board.type("parameters.bore_x", "200");
        board.type("parameters.length", "-1");
        QTRY_VERIFY_WITH_TIMEOUT(board.says("Finished at 3 s"), patience);
        const auto results = std::filesystem::directory_iterator(board.folder.filePath("runs").toStdString())->path();
        QCOMPARE(readCase(results / "case.toml").plate.parameters.at("bore_x"), 160);
    }

    void everyKeyOfTheSettingsHasAField() {
        const Board board(false);
        const Tree everyKey = parseTree(contentOf(sourcePath("tests/fixtures/format_1/every_key.toml")), "x");
        for (const char* table : {"heat", "mechanics", "plasticity", "fracture", "time", "mesh", "solver"}) {
            QVERIFY(everyKey[table].isTable());
            for (const std::string& key : everyKey[table].keys())
                QVERIFY2(key == "zones" ||
                             board.window.findChild<QWidget*>(QString::fromStdString(table + ("." + key))),
                         key.c_str());
        }
    }

    void aFailedSaveLeavesTheFileWholeAndTheDocumentModified() {
        const Board board(false);
        board.type("parameters.bore_x", "170.123456789");
        board.click("save");
        QVERIFY(!board.window.isWindowModified());
        const std::string saved = contentOf(board.casePath());
        QCOMPARE(parseCase(saved, "x").plate.parameters.at("bore_x"), 170.123456789);
        board.type("parameters.bore_x", "150");
        {
            const FullDisk full(100);
            board.click("save");
        }
        VERIFY_CONTAINS(board.find<QMessageBox>().text().toStdString(), "case.toml");
        QVERIFY(board.window.isWindowModified());
        QCOMPARE(contentOf(board.casePath()), saved);
    }

    void soDoesASaveToAReadOnlyFolder() {
        using std::filesystem::perms;
        const Board board(false);
        const std::string saved = contentOf(board.casePath());
        board.type("parameters.bore_x", "150");
        permissions(board.casePath().parent_path(), perms{0555});
        const int user = setfsuid(65534); // Root may write anywhere. For other users this does nothing.
        board.click("save");
        setfsuid(user);
        permissions(board.casePath().parent_path(), perms::owner_all);
        VERIFY_CONTAINS(board.find<QMessageBox>().text().toStdString(), "could not be written (Permission denied)");
        QVERIFY(board.window.isWindowModified());
        QCOMPARE(contentOf(board.casePath()), saved);
    }
};

QTEST_MAIN(TestSketcher)
#include "test_sketcher.moc"
