#include "gui/common/widgets/plot.h"
#include "gui/output/report/report.h"
#include "gui/pages/results/colour_bar.h"
#include "gui/pages/results/crack_list.h"
#include "gui/pages/results/difference_table.h"
#include "gui/pages/results/field_surface.h"
#include "gui/pages/results/mark_canvas.h"
#include "gui/pages/results/run_naming.h"
#include "gui/pages/results/time_slider.h"
#include "solver/case/file/toml_text.h"
#include "solver/results/store/results_writer.h"
#include "tests/gui/desk.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QSpinBox>
#include <QToolButton>

using namespace platecrack;

namespace {

namespace fs = std::filesystem;

bool isNear(const QColor& a, const QColor& b) {
    return std::max({std::abs(a.red() - b.red()), std::abs(a.green() - b.green()), std::abs(a.blue() - b.blue())}) <=
           12;
}

/// Answers the dialogs that open next, one after the other, and accepts each.
void answer(std::vector<std::function<void(QDialog&)>> steps) {
    QTimer::singleShot(20, [steps]() mutable {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog != nullptr) {
            steps.front()(*dialog);
            steps.erase(steps.begin());
            if (auto* box = dialog->findChild<QDialogButtonBox*>())
                emit box->accepted();
        }
        if (!steps.empty())
            answer(steps);
    });
}

std::function<void(QDialog&)> naming(const QString& file) {
    return [file](QDialog& dialog) { dialog.findChild<QLineEdit*>("fileNameEdit")->setText(file); };
}

void choose(QComboBox& box, const QString& text) {
    box.setCurrentIndex(box.findText(text));
    emit box.activated(box.currentIndex());
}

} // namespace

class TestResultsPage : public QObject {
    Q_OBJECT

    QTemporaryDir root_;
    std::unique_ptr<Desk> desk_;

    fs::path path(const QString& name) const { return root_.filePath(name).toStdString(); }
    ResultsModel& model() const { return desk_->find<ResultsModel>(); }
    const PlotData& plot() const { return desk_->find<PlotView>("resultPlot").plot(); }
    void press(const char* button) const { QTest::mouseClick(&desk_->find<QAbstractButton>(button), Qt::LeftButton); }
    QPoint pixel(const char* field, Point point) const {
        return desk_->find<FieldView>(field).pixelAt(point).toPoint();
    }

    void pickRun(const QString& name) const {
        desk_->find<QTabWidget>("resultTabs").setCurrentIndex(1);
        auto& list = desk_->find<QListWidget>("runs");
        list.setCurrentItem(list.findItems(name, Qt::MatchStartsWith).value(0));
    }

public:
    static void initMain() {
        VtkWidget::requestSurfaceFormat();
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    }

private slots:
    void initTestCase() {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, root_.filePath("settings"));
        Observer nobody;
        runAndRecord(threeCrackCase({"time.end_s=70", "solver.quality=draft"}), {path("cracked"), 1}, nobody);
        runAndRecord(threeCrackCase({"time.end_s=30", "solver.quality=draft", "parameters.steel_temperature=1200"}),
                     {path("whole"), 1}, nobody);
    }

    void init() {
        desk_ = std::make_unique<Desk>(blockCase().text);
        desk_->window.open(path("cracked"));
        QTRY_VERIFY(desk_->find<FieldView>("damage").scene().frame);
    }

    void cleanup() { desk_.reset(); }

    void aClickOnACrackGoesToItsPlaceAndTime() {
        const Crack crack = model().runs()[0].summary.cracks.at(0);
        VERIFY_CONTAINS(desk_->find<QLabel>("verdict").text().toStdString(), "throttling path");
        auto& list = desk_->find<CrackList>();
        VERIFY_CONTAINS(list.item(0)->text().toStdString(), "Reaches: outer edge");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(0)).center());
        QCOMPARE(model().moment().time, crack.onset);
        const QRect view = desk_->find<FieldView>("damage").rect();
        QVERIFY(view.contains(pixel("damage", crack.origin)) && !view.contains(pixel("damage", {400, 0})));
        press("previousFrame");
        VERIFY_CONTAINS(desk_->find<QLabel>("time").text().toStdString(), "crack running");
    }

    void itPlaysToTheEndOrLoops() {
        auto& slider = desk_->find<TimeSlider>();
        QTest::mouseClick(&slider, Qt::LeftButton, {}, {qRound(slider.pixelOf(0.9)), 10});
        COMPARE_NEAR(model().moment().place, 0.9, 0.05);
        choose(desk_->find<QComboBox>("speed"), "× 4");
        press("play");
        QTRY_VERIFY(!desk_->find<QToolButton>("play").isChecked());
        QCOMPARE(model().moment().time, 70.0);
        press("previousFrame");
        press("loop");
        press("play");
        QTRY_VERIFY(model().moment().time < 40);
        QVERIFY(desk_->find<QToolButton>("play").isChecked());
    }

    void thePapersPictureIsTheSameWithAndWithoutOpenGl() {
        desk_->click("views1");
        QTRY_COMPARE(desk_->window.findChildren<FieldView*>().size(), 1);
        choose(*desk_->find<FieldView>().parent()->findChild<QComboBox*>(), "Plastic strain | Damage");
        for (const bool withOpenGl : {false, true}) {
            desk_->find<QAction>("useOpenGl").setChecked(withOpenGl);
            QTRY_COMPARE(desk_->window.findChild<FieldSurface*>() != nullptr, withOpenGl);
            QTRY_VERIFY(desk_->window.findChild<FieldView*>("plastic_strain") != nullptr);
            QTRY_VERIFY(isNear(desk_->brightest("plastic_strain", {380, 20}), viridis.at(0)));
            QVERIFY(isNear(desk_->brightest("plastic_strain", {380, -20}), inferno.at(0)));
            QVERIFY(qGray(desk_->brightest("plastic_strain", {160, -90}, 6).rgb()) > 150);
        }
    }

    void vtkIsUsedAndDrawsWhatTheRasteriserDraws() {
        QVERIFY(model().usesOpenGl());
        QCOMPARE(desk_->window.findChildren<FieldSurface*>().size(), 4);
        QCOMPARE(desk_->find<QComboBox>("plots").currentText(), "Crack length");
        for (const auto& [field, is3d] :
             {std::pair("plate", false), {"plate", true}, {"stress_xy", false}, {"temperature", true}}) {
            std::array<QImage, 2> pictures;
            for (const bool withOpenGl : {false, true}) {
                model().change([field = field, is3d = is3d](auto& display) {
                    display = {.views = {{field}}, .eye = is3d ? std::optional(Eye{200, 30}) : std::nullopt};
                });
                model().useOpenGl(withOpenGl);
                QTRY_COMPARE(desk_->window.findChildren<FieldSurface*>().size(), withOpenGl ? 1 : 0);
                QTest::qWait(50);
                pictures[withOpenGl ? 1 : 0] = desk_->find<FieldView>(field).grab().toImage();
            }
            QCOMPARE(pictures[0].size(), pictures[1].size());
            double painted = 0;
            double unlike = 0;
            for (int y = 0; y < pictures[0].height(); ++y) {
                for (int x = 0; x < pictures[0].width(); ++x) {
                    painted += isNear(pictures[0].pixel(x, y), Qt::white) ? 0 : 1;
                    unlike += isNear(pictures[0].pixel(x, y), pictures[1].pixel(x, y)) ? 0 : 1;
                }
            }
            QVERIFY(painted > 50'000);
            COMPARE_NEAR(unlike / painted, 0, 0.03); // Only the rasteriser smooths the edges.
        }
    }

    void theMouseTurnsThePlateAndTheFactorOpensItsCracks() {
        desk_->click("show3d");
        auto& view = desk_->find<FieldView>("plate");
        QTRY_VERIFY(view.scene().eye && !view.scene().walls.empty());
        const Eye before = *view.scene().eye;
        QTest::mousePress(&view, Qt::LeftButton, {}, {200, 100});
        QTest::mouseMove(&view, {250, 125});
        QTest::mouseRelease(&view, Qt::LeftButton, {}, {250, 125});
        QTRY_COMPARE(view.scene().eye->turn, before.turn - 20);
        QCOMPARE(view.scene().eye->height, before.height + 10);
        const int whole = model().runs()[0].frame(model().moment().frames[0])->mesh->triangleCount();
        std::vector<int> gaping;
        for (const int factor : {1, 100}) {
            desk_->find<QSpinBox>("openingFactor").setValue(factor);
            QTRY_COMPARE(view.scene().exaggeration, factor);
            gaping.push_back(whole - view.scene().frame->mesh->triangleCount());
        }
        QVERIFY(gaping[1] > gaping[0] + 50);
    }

    void aPhotographIsAlignedByThreeClicksAndGoesIntoTheReport() {
        // It is upside down, at two pixels to the mm, with a green spot at (300, 50) mm.
        const auto onPhoto = [](Point point) { return Point{950 - 2 * point.x, 300 + 2 * point.y}; };
        QImage photo(1000, 600, QImage::Format_RGB32);
        photo.fill(Qt::darkGray);
        QPainter(&photo).fillRect(QRectF(onPhoto({300, 50}).x - 12, onPhoto({300, 50}).y - 12, 24, 24), Qt::green);
        photo.save(root_.filePath("used plate.png"));
        const auto clicking = [&](QDialog& dialog) {
            auto& canvas = *dialog.findChild<MarkCanvas*>("photoMarks");
            for (const double x : {160, 0, 440})
                QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.pixelAt({onPhoto({x, 0}).x, -300}).toPoint());
        };
        answer({naming(root_.filePath("used plate.png")), clicking});
        desk_->find<QAction>("addPhoto").trigger();
        QTRY_VERIFY(desk_->window.findChild<FieldView*>("photograph") != nullptr);
        QTRY_VERIFY(isNear(desk_->brightest("photograph", {300, 50}), Qt::green));
        QVERIFY(isNear(desk_->brightest("photograph", {300, -50}), Qt::darkGray));

        PhotoMarks marks = readPhotograph(path("cracked"))->marks;
        COMPARE_NEAR(marks.misfit(), 0, 1);
        std::swap(marks.onPhoto[1], marks.onPhoto[2]);
        QVERIFY(marks.isDoubtfulOn(model().runs()[0].shape()->box));
        QVERIFY(reportOn(model().runs(), {}).body().contains("Comparison with a used plate"));

        QTimer::singleShot(20, [] {
            qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(QMessageBox::Yes)->click();
        });
        desk_->find<QAction>("removePhoto").trigger();
        QVERIFY(!readPhotograph(path("cracked")) && fs::exists(path("used plate.png")));
    }

    void colourLimitsFollowTheRunTheFrameOrTheUser() {
        const auto high = [this] { return desk_->find<ColourBar>("plastic_strain").layers().at(0).range.high; };
        const double ofTheRun = high();
        model().goTo(momentNear(model().moments(), 1));
        QTRY_VERIFY(desk_->find<FieldView>("damage").scene().frame->time < 2);
        QCOMPARE(high(), ofTheRun);
        QMenu& menu = *desk_->find<FieldView>("plastic_strain").parent()->findChild<QToolButton*>("limits")->menu();
        emit menu.aboutToShow();
        menu.actions().at(1)->trigger();
        QTRY_VERIFY(high() < 0.8 * ofTheRun);
        answer({[](QDialog& dialog) { dialog.findChildren<QLineEdit*>().at(1)->setText("0,3"); }});
        menu.actions().at(2)->trigger();
        QTRY_COMPARE(high(), 0.3);
    }

    void probesAndLinesReadTheMirroredHalfToo() {
        auto& view = desk_->find<FieldView>("temperature");
        desk_->click("probeTool");
        QTest::mouseClick(&view, Qt::LeftButton, {}, pixel("temperature", {160, -40}));
        const Point pinned = model().display().overlays.probes.at(0);
        COMPARE_NEAR(norm(pinned - Point{160, -40}), 0, 1.5);
        const double expected = probe(path("cracked"), "temperature", {pinned.x, -pinned.y}, 70);
        COMPARE_NEAR(view.readout().section(' ', 0, 0).toDouble(), expected, 15);
        QTRY_VERIFY(!plot().curves.empty() && plot().curves[0].name.startsWith("P1"));
        COMPARE_NEAR(plot().curves[0].points.back().y, expected, 1e-6);
        QTest::mouseClick(&view, Qt::LeftButton, {}, pixel("temperature", pinned));
        QVERIFY(model().display().overlays.probes.empty());

        desk_->click("lineTool");
        QTest::mousePress(&view, Qt::LeftButton, {}, pixel("temperature", {160, -100}));
        QTest::mouseRelease(&view, Qt::LeftButton, {}, pixel("temperature", {160, 100}));
        QTRY_COMPARE(plot().curves.size(), 2U);
        COMPARE_NEAR(plot().curves[1].points.front().x - plot().curves[0].points.back().x, 50, 0.5);
        answer({naming(root_.filePath("line.csv"))});
        desk_->find<QAction>("exportPlot").trigger();
        VERIFY_CONTAINS(contentOf(path("line.csv")), "Distance (mm),Temperature (°C)\n0,");
    }

    void twoRunsShareTimeCameraAndColours() {
        pickRun("whole");
        press("compareRun");
        QTRY_COMPARE(desk_->window.findChildren<FieldView*>().size(), 2);
        const QList<FieldView*> views = desk_->window.findChildren<FieldView*>();
        choose(*views[1]->parent()->findChild<QComboBox*>(), "Temperature (°C)");
        model().goTo(momentNear(model().moments(), 20));
        QTRY_VERIFY(views[0]->scene().frame->time < 25);
        COMPARE_NEAR(views[0]->scene().frame->time, views[1]->scene().frame->time, 5);
        QVERIFY(views[1]->scene().layers[0].range.high > 1500 && views[1]->scene().caption.startsWith("B: whole"));
        const QPointF before = views[1]->pixelAt({0, 0});
        QTest::keyClick(views[0], Qt::Key_Left);
        COMPARE_NEAR(views[1]->pixelAt({0, 0}).x() - before.x(), 30, 1);
        const auto& table = desk_->find<DifferenceTable>();
        QCOMPARE((QStringList{table.item(1, 0)->text(), table.item(1, 1)->text(), table.item(1, 2)->text()}),
                 (QStringList{"Steel temperature (°C)", "1560", "1200"}));
        QCOMPARE(table.findItems("A near miss: the plate very nearly cracks.", Qt::MatchExactly).size(), 1);
        QCOMPARE(desk_->find<QLabel>("otherVerdict").text(), "B: A near miss: the plate very nearly cracks.");
        press("endComparison");
        QTRY_VERIFY(!table.isVisible());
    }

    void anEarlierRunOpensAndAnEditPutsItOutOfDate() {
        pickRun("whole");
        press("openRun");
        QCOMPARE(desk_->find<QLabel>("verdict").text(), "A near miss: the plate very nearly cracks.");
        QCOMPARE(desk_->find<CrackList>().count(), 1);
        QVERIFY(!desk_->find<QLabel>("outOfDate").isVisible());
        desk_->window.document().set("edit", {"time", "end_s"}, 31);
        QVERIFY(desk_->find<QLabel>("outOfDate").isVisible());
    }

    void theCompareButtonOffersTheOtherRuns() {
        QMenu& menu = *desk_->find<QToolButton>("compareMenu").menu();
        emit menu.aboutToShow();
        QVERIFY(menu.actions()[1]->text().startsWith("whole"));
        menu.actions()[1]->trigger();
        QCOMPARE(model().runs().back().name(), "whole");
    }

    void aRunIsNamedByWhatChanged() {
        const Tree before = parseTree(contentOf(sourcePath("cases/slide_gate_plate_refractory.toml")), "case");
        const auto nameAfter = [&](const std::vector<std::pair<KeyPath, Tree>>& changes) {
            Tree after = before;
            for (const auto& [key, value] : changes)
                after.set(key, value);
            return nameOfChange(before, after);
        };
        QCOMPARE(nameAfter({{{"parameters", "half_width"}, 115}}), "Half width 115 mm");
        QCOMPARE(nameAfter({{{"parameters", "clamp_preload"}, 35.5}}), "Clamp preload 35.5 kN");
        QCOMPARE(nameAfter({{{"conditions", "air", "film_coefficient_W_m2K"}, 80}}), "Air: Heat transfer 80 W/(m² K)");
        QCOMPARE(nameAfter({{{"conditions", "jaw"}, {}}}), "Jaw changed");
        QCOMPARE(nameAfter({{{"sketch", "points", "new", "at_mm"}, Tree::list({1, 2})}}), "Shape changed");
        QCOMPARE(
            nameAfter({{{"sketch"}, Tree::table()}, {{"parameters"}, Tree::table()}, {{"edge_groups", "bore"}, {}}}),
            "Shape changed");
        QCOMPARE(
            nameAfter({{{"materials", "refractory", "pc_MPa"}, 300}, {{"materials", "refractory", "yield", "M"}, 1}}),
            "Material changed");
        QCOMPARE(nameAfter({{{"title"}, "Another"}}), "The same again");
        QVERIFY(nameAfter({{{"parameters", "length"}, 450}, {{"parameters", "bore_x"}, 150}, {{"time", "end_s"}, 9}})
                    .endsWith("; 1 more"));
    }

    void runsAreListedByCaseRenamedAndDeletedAfterAQuestion() {
        desk_ = std::make_unique<Desk>(blockCase().text);
        for (const int width : {20, 24}) {
            desk_->window.document().set("edit", {"parameters", "width"}, width);
            desk_->click("run");
            QTRY_VERIFY_WITH_TIMEOUT(desk_->find<QAction>("run").isEnabled(), patience);
        }
        pickRun("Width 24 mm");
        const auto& list = desk_->find<QListWidget>("runs");
        QCOMPARE(list.item(0)->text(), "case");
        QCOMPARE(list.currentRow(), 1);
        QVERIFY(list.item(2)->text().contains(QRegularExpression(R"(^First run\n.*, \d+ [kM]B)")));

        const fs::path folder = model().runs().front().folder;
        answer({[](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("runName")->setText("<b>Wide</b> \"B\"");
            dialog.findChild<QLineEdit*>("runNote")->setText("For the März trial");
        }});
        press("renameRun");
        QCOMPARE(model().runs().front().name(), "<b>Wide</b> \"B\"");
        QVERIFY(list.item(1)->text().endsWith("For the März trial"));

        replaceFile(folder / "report.pdf", "mine");
        for (const auto button : {QMessageBox::Cancel, QMessageBox::Yes}) {
            QCOMPARE(openRun(folder).plate.parameters.at("width"), 24);
            QTimer::singleShot(20, [button] {
                qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(button)->click();
            });
            press("deleteRun");
        }
        QCOMPARE(list.count(), 2);
        QVERIFY(!model().hasFrames() && !desk_->find<QAction>("continue").isEnabled());
        QCOMPARE(std::vector<fs::path>(fs::directory_iterator(folder), {}), std::vector{folder / "report.pdf"});
    }

    void aRunInProgressIsNotDeleted() {
        const FileLock lock(path("whole"));
        QVERIFY(lock.take());
        VERIFY_CONTAINS(refusalOf([&] { deleteResults(path("whole")); }), "Stop it first");
        VERIFY_CONTAINS(refusalOf([&] { deleteResults(path("")); }), "no results");
    }

    void picturesGoToAFileAndTheClipboard() {
        const auto sizing = [](QDialog& dialog) { dialog.findChild<QSpinBox*>("width")->setValue(777); };
        answer({sizing, naming(root_.filePath("view"))});
        desk_->find<QAction>("exportPicture").trigger();
        const QImage saved(root_.filePath("view.png"));
        QCOMPARE(saved.size(), QSize(777, 900));
        desk_->find<QAction>("copyPicture").trigger();
        QCOMPARE(QGuiApplication::clipboard()->image(), saved);

        answer({sizing, naming(root_.filePath("refused.png"))});
        const FullDisk full(1000);
        desk_->find<QAction>("exportPicture").trigger();
        VERIFY_CONTAINS(desk_->find<QMessageBox>().text().toStdString(), "could not be written");
    }

    void theReportAndTheVideoTakeWhatTheUserEnters() {
        const auto titling = [](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("reportTitle")->setText("For <Acme>");
            dialog.findChild<QCheckBox*>()->setChecked(true);
        };
        answer({titling, naming(root_.filePath("report.html"))});
        desk_->find<QAction>("exportReport").trigger();
        const std::string html = contentOf(path("report.html"));
        QVERIFY(html.find("<h1>For &lt;Acme&gt;</h1>") != std::string::npos &&
                html.find("A chosen view") != std::string::npos);
        const auto shortening = [](QDialog& dialog) {
            for (QSpinBox* box : dialog.findChildren<QSpinBox*>())
                box->setValue(box->objectName() == "seconds" ? 1 : 320);
        };
        answer({shortening, naming(root_.filePath("video.mp4"))});
        desk_->find<QAction>("exportVideo").trigger();
        QCOMPARE(contentOf(path("video.mp4")).substr(4, 4), "ftyp");
    }

    void aDamagedFrameIsReportedAndTheOthersStillShow() {
        replaceFile(path("cracked") / frameFile(3), "junk");
        model().goTo(3);
        QTRY_VERIFY(desk_->find<QLabel>("messages").text().contains("frame_00003.vtu: The frame is damaged"));
        model().goTo(4);
        QTRY_VERIFY(desk_->find<FieldView>("damage").scene().frame);
    }
};

QTEST_MAIN(TestResultsPage)
#include "test_results_page.moc"
