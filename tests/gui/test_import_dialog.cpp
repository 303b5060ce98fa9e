#include "gui/import/import_dialog.h"
#include "gui/import/import_picture.h"
#include "solver/io/files.h"
#include "tests/import/drawings.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTimer>

using namespace platecrack;

namespace {

constexpr int longWait = 30000; ///< ms

const std::string slab = dxfRectangle({0, 0}, {400, 200});

ImportDialog* openDialog() {
    return qobject_cast<ImportDialog*>(QApplication::activeModalWidget());
}

template <class Widget>
Widget* child(const char* name = nullptr) {
    return openDialog()->findChild<Widget*>(name);
}

bool shows(const char* label, const char* text) {
    return child<QLabel>(label)->isVisible() && child<QLabel>(label)->text().contains(text);
}

void acceptPlate() {
    QTRY_VERIFY_WITH_TIMEOUT(child<QPushButton>("accept")->isEnabled(), longWait);
    QTest::mouseClick(child<QPushButton>("accept"), Qt::LeftButton);
}

/// Acts in the dialog that opens next, and cancels it if it is still open afterwards.
void whenOpen(const std::function<void()>& act) {
    QTimer::singleShot(0, [act] {
        ImportDialog* dialog = openDialog();
        if (QTest::qWaitForWindowExposed(dialog))
            act();
        if (dialog->isVisible())
            QTest::keyClick(dialog, Qt::Key_Escape);
    });
}

double areaOf(const std::optional<GroupedSketch>& drawing) {
    return drawing ? buildOutline(drawing->sketch).area : 0;
}

std::optional<GroupedSketch> imported(const std::string& content, const std::function<void()>& act,
                                      const char* name = "plate.dxf") {
    const QTemporaryDir folder;
    const std::string path = folder.filePath(name).toStdString();
    replaceFile(path, content);
    whenOpen(act);
    return ImportDialog::askForFile(nullptr, path);
}

} // namespace

class TestImportDialog : public QObject {
    Q_OBJECT

private slots:
    void filesAreKnownByTheirExtension() {
        QVERIFY(ImportDialog::takes("Plate.DXF") && ImportDialog::takes("a.stp") && !ImportDialog::takes("case.toml"));
        QVERIFY(ImportDialog::fileFilter().contains("*.msh"));
    }

    void aDoubtfulUnitIsOverridden() {
        const auto drawing = imported(dxfOf(slab, "9 $INSUNITS 70 1"), [] {
            QTRY_VERIFY_WITH_TIMEOUT(shows("unitDoubt", "inch"), longWait);
            QTest::keyClick(child<QComboBox>("unit"), Qt::Key_Down);
            QVERIFY(!child<QPushButton>("accept")->isEnabled());
            QTRY_VERIFY_WITH_TIMEOUT(shows("size", "400 × 200 mm"), longWait);
            acceptPlate();
        });
        COMPARE_NEAR(areaOf(drawing), 80000, 1e-6);
    }

    void aGapIsMarkedAndClosed() {
        const auto drawing = imported(dxfOf("0 LWPOLYLINE 10 1 20 0 10 90 20 0 10 90 20 50 10 0 20 50 10 0 20 0"), [] {
            QTRY_VERIFY_WITH_TIMEOUT(shows("problems", "gap of 1 mm at (0.5, 0)"), longWait);
            QVERIFY(!child<QPushButton>("accept")->isEnabled());
            const QImage image = child<ImportPicture>()->grab().toImage();
            const QColor ring =
                image.pixelColor((child<ImportPicture>()->pixelAt({0.5, 0}) + QPointF(-9, 0)).toPoint());
            QVERIFY(ring.red() > ring.blue() + 60);
            QTest::mouseClick(child<QPushButton>("closeGaps"), Qt::LeftButton);
            acceptPlate();
        });
        COMPARE_NEAR(areaOf(drawing), 4500, 1e-6);
    }

    void aLayerIsLeftOutAndAPartIsClicked() {
        const auto drawing =
            imported(dxfOf(dxfCircle({400, 100}, 20) + "8 Marks" + slab + dxfCircle({500, 100}, 30)), [] {
                QTRY_VERIFY_WITH_TIMEOUT(shows("problems", "crosses"), longWait);
                child<QListWidget>("layers")->setCurrentRow(0);
                QTest::keyClick(child<QListWidget>("layers"), Qt::Key_Space);
                QTRY_VERIFY_WITH_TIMEOUT(shows("notes", "Marks (1)"), longWait);
                QCOMPARE(child<QComboBox>("part")->count(), 2);
                auto* picture = child<ImportPicture>();
                QTest::mouseClick(picture, Qt::LeftButton, {}, picture->pixelAt({500, 100}).toPoint());
                acceptPlate();
            });
        COMPARE_NEAR(areaOf(drawing), 900 * pi, 1e-6);
    }

    void aDamagedFileIsExplained() {
        QVERIFY(!imported(dxfOf(slab).substr(0, 150), [] {
            QTRY_VERIFY_WITH_TIMEOUT(shows("problems", "truncated"), longWait);
            QVERIFY(!child<QPushButton>("accept")->isEnabled());
        }));
    }

    void aScriptIsReadOffTheWindowsThread() {
        QVERIFY(!imported(
            "For i In {0:1e18}\nEndFor\n",
            [] {
                QTest::qWait(200);
                QVERIFY(!child<QLabel>("problems")->isVisible());
            },
            "endless.geo"));
        const auto drawing = imported(contentOf(drawingFixture("holed_plate.geo")), acceptPlate, "plate.geo");
        QVERIFY(drawing && drawing->groups.contains("hot bore"));
    }

    void pastedPointsCanBeEdited() {
        QGuiApplication::clipboard()->setText("0\t0\r\n30\t0\r\n");
        whenOpen([] {
            QTRY_VERIFY_WITH_TIMEOUT(shows("problems", "three points"), longWait);
            QTest::keyClick(child<QPlainTextEdit>("points"), Qt::Key_End, Qt::ControlModifier);
            QTest::keyClicks(child<QPlainTextEdit>("points"), "0 10,5");
            acceptPlate();
        });
        COMPARE_NEAR(areaOf(ImportDialog::askForPoints(nullptr)), 157.5, 1e-9);
    }
};

QTEST_MAIN(TestImportDialog)
#include "test_import_dialog.moc"
