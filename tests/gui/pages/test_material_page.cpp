#include "gui/common/document/user_folders.h"
#include "gui/common/forms/number_edit.h"
#include "gui/output/plots/material_plots.h"
#include "gui/pages/material/cell_table.h"
#include "gui/pages/material/lab_tab.h"
#include "gui/pages/material/material_page.h"
#include "gui/pages/material/surface_view.h"
#include "gui/pages/material/table_import_dialog.h"
#include "gui/pages/material/tables_tab.h"
#include "solver/case/file/toml_text.h"
#include "solver/lab/material_file.h"
#include "tests/gui/desk.h"

#include <QClipboard>
#include <QComboBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QStandardPaths>

using namespace platecrack;

namespace {

const QString germanCells = "20\t48,5\t5,5\r\n500\t\t6,25\r\n1.100\t22\t-\r\n";

/// The window on its material page.
struct Bench : Desk {
    explicit Bench(const std::string& caseText = blockCase().text) : Desk(caseText) { goTo("Material"); }

    Document& document() { return window.document(); }
    const Material& material() { return document().plate().material(); }
    CellTable& table(const char* name = "properties") const { return find<CellTable>(name); }
    QModelIndex cell(int row, int column) const { return table().model()->index(row, column); }
    std::string label(const char* name) const {
        QCoreApplication::processEvents();
        return find<QLabel>(name).text().toStdString();
    }
    void openTab(int index) const { find<QTabWidget>("materialTabs").setCurrentIndex(index); }
    void press(const char* button) const { QTest::mouseClick(&find<QAbstractButton>(button), Qt::LeftButton); }
    void choose(const char* name, const QString& text) const {
        auto& box = find<QComboBox>(name);
        box.setCurrentIndex(box.findText(text));
        emit box.activated(box.currentIndex());
    }
    void select(CellTable& view, int row, int column) {
        window.activateWindow();
        view.setFocus();
        if (!QTest::qWaitFor([&] { return view.hasFocus(); }))
            throw std::runtime_error("the table did not take the focus");
        view.setCurrentIndex(view.model()->index(row, column));
    }
    void paste(const QString& text, const char* name = "properties") {
        QGuiApplication::clipboard()->setText(text);
        select(table(name), 0, 0);
        QTest::keySequence(&table(name), QKeySequence::Paste);
    }
    void typeInCell(int row, int column, const QString& text) {
        select(table(), row, column);
        for (const QChar letter : text + '\r')
            QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
        QCoreApplication::processEvents();
    }
};

int colouredPixels(const QImage& image) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            count += image.pixelColor(x, y).hsvSaturation() > 100 ? 1 : 0;
    return count;
}

} // namespace

class TestMaterialPage : public QObject {
    Q_OBJECT

public:
    static void initMain() {
        VtkWidget::requestSurfaceFormat();
        QStandardPaths::setTestModeEnabled(true);
    }

private slots:
    void init() { QLocale::setDefault(QLocale(QLocale::English)); }

    void aGermanUserPastesEditsUndoesSavesReopensAndRuns() {
        QLocale::setDefault(QLocale(QLocale::German));
        Bench bench(blockCase({"conditions.hot={type='temperature',edges='left',temperature_C=200}"}).text);
        bench.paste(germanCells);
        QCOMPARE(bench.document().undoStack().count(), 1);
        QCOMPARE(bench.cell(1, 1).data().toString(), "48,5");
        bench.openTab(1);
        bench.type("yield.M", "1,25");
        QCOMPARE(bench.material().yield.pressureSensitivity, 1.25);
        QTest::keySequence(QApplication::focusWidget(), QKeySequence::Undo);
        QCOMPARE(bench.find<QLineEdit>("yield.M").text(), "1,6");
        bench.click("save");
        VERIFY_CONTAINS(contentOf(bench.casePath()), "young_modulus_GPa = [[20, 48.5], [1100, 22]]");

        Bench other(contentOf(bench.casePath()));
        QCOMPARE(other.material().thermalExpansion, Table({{20, 5.5e-6}, {500, 6.25e-6}}));
        QCOMPARE(other.material().yield.pressureSensitivity, 1.6);
        QCOMPARE(other.material().conductivity, Table(9));
        other.click("run");
        QTRY_VERIFY_WITH_TIMEOUT(other.says("Finished at 1 s"), patience);
    }

    void fieldsTakeEitherDecimalSignAndLoseNoDigit() {
        std::set<std::string> saved;
        for (const QLocale::Language language : {QLocale::German, QLocale::English}) {
            QLocale::setDefault(QLocale(language));
            Bench bench;
            for (const char* text : {"0,3", "0.3"}) {
                bench.type("poisson_ratio", "0");
                bench.type("poisson_ratio", text);
                QCOMPARE(bench.material().poissonRatio, 0.3);
                bench.typeInCell(1, 1, "1");
                bench.typeInCell(1, 1, text);
                QCOMPARE(bench.material().youngModulus.at(20), 0.3);
            }
            bench.type("poisson_ratio", "0.123456789");
            bench.type("fracture.length_scale_mm", "8.5e-6");
            bench.typeInCell(0, 2, "8.123456789");
            const int steps = bench.document().undoStack().count();
            for (const char* field : {"poisson_ratio", "fracture.length_scale_mm"})
                bench.type(field, bench.find<QLineEdit>(field).text());
            bench.select(bench.table(), 0, 2);
            QTest::keyClick(&bench.table(), Qt::Key_F2);
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
            QCoreApplication::processEvents();
            QCOMPARE(bench.document().undoStack().count(), steps);
            const std::string text = toText(bench.document().tree());
            for (const char* part : {"= 0.123456789\n", "= 8.5e-6\n", "= 8.123456789e-6\n"})
                VERIFY_CONTAINS(text, part);
            saved.insert(text);
        }
        QCOMPARE(saved.size(), 1);
    }

    void aTypedNumberThatMayHaveThousandsIsAskedAbout() {
        QLocale::setDefault(QLocale(QLocale::German));
        Bench bench;
        QTimer answering;
        QString answer = "3125";
        connect(&answering, &QTimer::timeout, [&] {
            if (const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget()))
                for (QAbstractButton* button : box->buttons())
                    if (button->text() == answer)
                        button->click();
        });
        answering.start(10);
        bench.type("density_kg_m3", "3.125");
        QTRY_COMPARE(bench.material().density, 3125);
        for (const auto& [meant, value] : {std::pair("1500", 1500.0), {"1,5", 1.5}}) {
            answer = meant;
            bench.typeInCell(1, 1, "1.500");
            QTRY_COMPARE(bench.material().youngModulus.at(20), value);
        }
    }

    void aDilatometersFileIsPlottedAndSettledInThePreview() {
        Bench bench;
        bench.paste("T (°C)\tΔL (µm)\n20\t0\n520\t70\n1020\t140\n510\t40\n30\t-30\n");
        QVERIFY(!bench.find<QPushButton>("accept").isEnabled());
        bench.choose("branch", "The heating");
        VERIFY_CONTAINS(bench.label("outcome"), "needs the length of the specimen");
        QTest::keyClicks(&bench.find<QLineEdit>("specimenLength"), "20");
        const std::vector<PlotCurve> curves = bench.find<PlotView>("importedSeries").plot().curves;
        QCOMPARE(curves.at(0).points, (std::vector<Point>{{510, 40}, {30, -30}}));
        QCOMPARE(curves.at(1).points.size(), 3);
        COMPARE_NEAR(curves.at(2).points.back().y, 140, 1e-6);
        bench.press("accept");
        COMPARE_NEAR(bench.material().thermalExpansion.at(1020), 7e-6, 1e-12);
    }

    void theWheelScrollsThePanelAndLeavesTheValue() {
        Bench bench;
        bench.openTab(1);
        auto& slider = bench.find<QSlider>("yield.c_MPa.slider");
        QScrollArea* panel = nullptr;
        for (QWidget* outer = &slider; panel == nullptr; outer = outer->parentWidget())
            panel = qobject_cast<QScrollArea*>(outer);
        panel->setFixedHeight(150);
        QTRY_VERIFY(panel->verticalScrollBar()->maximum() > 0);
        for (const QWidget* target : std::array<QWidget*, 2>{&slider, &bench.find<QLineEdit>("yield.c_MPa")}) {
            panel->verticalScrollBar()->setValue(0);
            const QPointF at = target->mapTo(&bench.window, target->rect().center());
            QWheelEvent turn(at, bench.window.mapToGlobal(at), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
            QSpontaneKeyEvent::setSpontaneous(&turn);
            qApp->notify(bench.window.windowHandle(), &turn);
            QVERIFY(panel->verticalScrollBar()->value() > 0);
            QVERIFY(!bench.document().isModified());
        }
    }

    void pastedCellsWithAHeaderGoToTheirColumns() {
        Bench bench;
        bench.paste("λ [W/mK]\tT [K]\tE / MPa\r\n7\t293.15\t45000\r\nn/a\t873.15\t30500\r\n");
        QCOMPARE(bench.material().youngModulus, Table({{20, 45}, {600, 30.5}}));
        QCOMPARE(bench.material().conductivity, Table({{20, 7}}));
        VERIFY_CONTAINS(bench.label("tableRemark"), "\"E / MPa\" is Young's modulus in MPa");
        QCOMPARE(bench.find<PlotView>("young_modulus").plot().curves.at(0).points.back(), (Point{600, 30.5}));
        bench.click("undo");
        QVERIFY(!bench.document().isModified());

        QTimer::singleShot(0, [] {
            for (QAbstractButton* button : qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->buttons())
                if (button->text() == "1250")
                    button->click();
        });
        bench.paste("20\t50\n1,250\t20\n");
        QCOMPARE(bench.material().youngModulus, Table({{20, 50}, {1250, 20}}));
    }

    void rowsUnitsAndExpressionsSurviveEditing() {
        Bench bench(blockCase({"materials.brick.young_modulus_GPa=[[20,'2.5*width'],[600,30]]"}).text);
        bench.select(bench.table(), 2, 0);
        QTest::keyClick(&bench.table(), Qt::Key_Insert);
        QCOMPARE(bench.cell(3, 0).data().toString(), "600");
        bench.click("undo");
        QCOMPARE(bench.cell(2, 0).data().toString(), "600");
        bench.click("redo");
        auto& model = *static_cast<PropertyModel*>(bench.table().model());
        model.showIn(0, 1);
        model.showIn(1, 1);
        bench.typeInCell(2, 0, "573.15");
        bench.typeInCell(2, 1, "42000");
        VERIFY_CONTAINS(toText(bench.document().tree()), "[[20, \"2.5*width\"], [300, 42], [600, 30]]");

        bench.select(bench.table(), 2, 1);
        QTest::keySequence(&bench.table(), QKeySequence::Copy);
        QCOMPARE(QGuiApplication::clipboard()->text(), "42000\n");
        bench.select(bench.table(), 3, 1);
        QTest::keySequence(&bench.table(), QKeySequence::Paste);
        bench.select(bench.table(), 2, 0);
        QTest::keyClick(&bench.table(), Qt::Key_Minus, Qt::ControlModifier);
        QCOMPARE(bench.material().youngModulus, Table({{20, 50}, {600, 42}}));
    }

    void problemsAreMarkedAndLeadToTheirCell() {
        Bench bench;
        auto& page = bench.find<MaterialPage>();
        bench.typeInCell(2, 1, "50000");
        QVERIFY(!bench.document().canRun() && bench.cell(2, 1).data(Qt::BackgroundRole).isValid());
        VERIFY_CONTAINS(bench.label("tableRemark"), "Is it in MPa?");
        bench.openTab(3);
        QVERIFY(page.reveal(bench.document().check().problems.at(0)));
        QVERIFY(bench.table().hasFocus());
        QCOMPARE(bench.table().currentIndex(), bench.cell(2, 1));
        bench.click("undo");
        for (const auto& [field, text] :
             {std::pair("poisson_ratio", "0.6"), {"yield.gamma", "1"}, {"fracture.length_scale_mm", "-1"}}) {
            bench.type(field, text);
            bench.select(bench.table(), 0, 0);
            QVERIFY(page.reveal(bench.document().check().problems.at(0)));
            QCOMPARE(QApplication::focusWidget()->objectName(), field);
            bench.click("undo");
            bench.openTab(0);
        }
        QVERIFY(!page.reveal({"time.end_s", ""}) && !page.reveal({"fracture.scatter_J_m2", ""}));
    }

    void thePreviewAsksAndCanBeChanged() {
        Bench bench;
        bench.find<TablesTab>().previewImport(
            workbookFromText("Material;T (°C);Emod;Wert\nA;20;1;1\nB;20;41.500;3\nB;500;32.000;4\n", "lab.csv"));
        const auto& accept = bench.find<QPushButton>("accept");
        bench.choose("material", "B");
        VERIFY_CONTAINS(bench.label("outcome"), "Column C: \"Emod\" has no unit");
        bench.choose("unitC", "MPa");
        bench.choose("holdsD", "Conductivity");
        bench.choose("unitD", "W/(m K)");
        QVERIFY(!accept.isEnabled());
        bench.choose("decimal", "Comma: 1.250,5");
        bench.press("accept");
        QCOMPARE(bench.material().youngModulus, Table({{20, 41.5}, {500, 32}}));
        QCOMPARE(bench.material().conductivity, Table({{20, 3}, {500, 4}}));
        VERIFY_CONTAINS(bench.material().source, "from lab.csv, B");
        QCOMPARE(bench.document().undoStack().count(), 1);
    }

    void aDragIsOneStepAndTheViewsFollow() {
        Bench bench(printedCase().text);
        QVERIFY(bench.find<MaterialPage>().minimumSizeHint().width() < 1200);
        QVERIFY(bench.find<MaterialPage>().minimumSizeHint().height() < 450);
        bench.openTab(1);
        QCOMPARE(bench.label("strength.compression"), "106.0 MPa");
        QCOMPARE(bench.label("strength.tension"), "40.1 MPa");
        bench.type("shown.temperature", "1200");
        QCOMPARE(bench.label("strength.biaxial"), "170.1 MPa");
        QCOMPARE(bench.find<PlotView>("meridian").plot().curves.at(0).points.back().x, 200);
        const QImage before = bench.find<SurfaceView>().grab().toImage();
        QVERIFY(colouredPixels(before) > 3000);
        auto& slider = bench.find<QSlider>("yield.M.slider");
        slider.setSliderDown(true);
        for (const int position : {70, 60, 50})
            slider.setSliderPosition(position);
        slider.setSliderDown(false);
        QCOMPARE(bench.document().undoStack().count(), 1);
        QCOMPARE(bench.material().yield.pressureSensitivity, 1.01);
        QTRY_VERIFY(colouredPixels(bench.find<SurfaceView>().grab().toImage()) < 0.9 * colouredPixels(before));
    }

    void aCohesiveCaseTakesItsStrengthFromTheTable() {
        Bench bench(refractoryCase().text);
        QCOMPARE(bench.label("strength.tension"), "9.0 MPa");
        QVERIFY(!bench.find<QLineEdit>("fracture.length_scale_mm").isVisible());
        bench.paste("T (°C)\tZugfestigkeit (MPa)\n20\t12\n1000\t7\n");
        QCOMPARE(bench.material().tensileStrength, Table({{20, 12}, {1000, 7}}));
        QCOMPARE(bench.cell(0, 7).data().toString(), "12");
        QTRY_COMPARE(bench.label("strength.tension"), "12.0 MPa");
        bench.openTab(3);
        bench.choose("labTest", "Tension");
        QTRY_VERIFY(bench.label("labSummary").starts_with("Peak of 12 MPa"));
        VERIFY_CONTAINS(bench.label("labSummary"), "taken 150 J/m²");
        bench.openTab(4);
        bench.find<QListWidget>("library").setCurrentRow(0);
        bench.press("useMaterial");
        QCOMPARE(bench.material().tensileStrength, Table(9));
        QVERIFY(!bench.document().plate().fracture.hasGivenLengthScale);
    }

    void measurementsAreFittedDrawnAndSaved() {
        Bench bench(blockCase({"materials.brick.yield.M=1"}).text);
        bench.openTab(2);
        bench.paste("Test\tT (K)\tStrength (MPa)\nCompression\t293,15\t105,9983\nshear\t293,15\t13,6055\n",
                    "strengths");
        bench.press("fitYield");
        COMPARE_NEAR(bench.material().yield.pressureSensitivity, 1.6, 1e-4);
        VERIFY_CONTAINS(bench.label("fitReport"), "M = 1.6 ±");
        QCOMPARE(bench.table("strengths").model()->index(1, 5).data().toString(), "0.0");
        QCOMPARE(bench.find<PlotView>("fitMeridian").plot().curves.back().points.size(), 2);
        for (const char* box : {"fit.alpha", "fit.beta", "fit.gamma"})
            bench.find<QAbstractButton>(box).click();
        bench.press("fitYield");
        VERIFY_CONTAINS(bench.label("fitReport"), "cannot determine");
        bench.press("setPc");
        COMPARE_NEAR(bench.material().crushingPressure.at(20), 350, 0.1);

        bench.openTab(3);
        VERIFY_CONTAINS(bench.label("labSummary"), "Yields at 106 MPa");
        bench.find<LabTab>().previewCurve(workbookFromText("Strain (%),Stress (MPa)\n0,0\n0.2,90\n", "press.csv"));
        bench.press("accept");
        QTRY_COMPARE(bench.find<PlotView>("labCurve").plot().curves.back().points.back(), (Point{0.2, 90}));
        bench.document().save(bench.casePath());
        const Measurements saved = readCase(bench.casePath()).plate.material().measured;
        QCOMPARE(saved.strengths.at("s2").strength, 13.6055);
        QCOMPARE(saved.curves.at(LabTest::Compression).source, "press.csv");
    }

    void theLibraryKeepsWhatEarlierReleasesSaved() {
        std::filesystem::remove_all(userMaterialFolder());
        std::filesystem::create_directories(earlierMaterialFolder());
        const std::filesystem::path earlier = earlierMaterialFolder() / "old.material";
        writeMaterialFile(earlier, parseTree(blockCase().text, "")["materials"]["brick"], {});
        Bench bench(blockCase({"materials.brick.density_kg_m3=2500"}).text);
        bench.openTab(4);
        auto& list = bench.find<QListWidget>("library");
        list.setCurrentRow(1);
        bench.press("duplicateMaterial");
        list.setCurrentRow(1);
        std::filesystem::remove(earlier);
        QCOMPARE(list.currentItem()->text(), "old");
        QVERIFY(bench.find<QAbstractButton>("removeMaterial").isEnabled());
        bench.press("useMaterial");
        QCOMPARE(bench.material().density, 3000);
        QCOMPARE(materialFilesIn(userMaterialFolder()).size(), 1U);
    }

    void theLibraryKeepsCopies() {
        std::filesystem::remove_all(userMaterialFolder());
        Bench bench(blockCase({"materials.brick.density_kg_m3=100*width"}).text);
        bench.openTab(4);
        bench.type("material.name", "<b>x</b>");
        bench.press("saveMaterial");
        bench.press("duplicateMaterial");
        auto& list = bench.find<QListWidget>("library");
        QCOMPARE(list.count(), 3);
        QCOMPARE(list.currentItem()->text(), "<b>x</b>, copy 1");
        const int copy = list.currentRow();
        list.setCurrentRow(0);
        bench.press("useMaterial");
        QCOMPARE(bench.document().plate().fracture.lengthScale, 0.5);
        VERIFY_CONTAINS(bench.label("materialSource"), "illustrative");
        list.setCurrentRow(copy);
        bench.press("useMaterial");
        std::filesystem::remove_all(userMaterialFolder());
        QCOMPARE(bench.material().density, 2000);
        QVERIFY(bench.document().canRun());
    }

    void aCaseWithoutAMaterialCanBeGivenOne() {
        Tree bare = parseTree(blockCase().text, "");
        bare.set({"materials"}, {});
        Bench bench(toText(bare));
        for (const int tab : {0, 1, 2, 3, 0})
            bench.openTab(tab);
        QCOMPARE(bench.label("strength.compression"), "–");
        QVERIFY(bench.find<MaterialPage>().reveal(bench.document().check().problems.at(0)));
        bench.press("useMaterial");
        QVERIFY(bench.document().canRun());
    }

    void aPlotPaintsItselfOnAnImage() {
        QImage image(800, 600, QImage::Format_RGB32);
        image.fill(Qt::black);
        QPainter painter(&image);
        painter.scale(2, 2);
        paintPlot(painter, {0, 0, 400, 300}, planeStressPlot(printedCase().plate.material(), {}), QPalette(Qt::white),
                  {});
        painter.end();
        QVERIFY(colouredPixels(image) > 1500);
        QCOMPARE(image.pixelColor(795, 595), Qt::white);
    }
};

QTEST_MAIN(TestMaterialPage)
#include "test_material_page.moc"
