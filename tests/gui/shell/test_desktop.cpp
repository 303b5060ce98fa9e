#include "gui/shell/desktop.h"
#include "gui/shell/manual_window.h"
#include "gui/shell/recovery_dialog.h"
#include "tests/gui/desk.h"

#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTextBlock>
#include <QTextBrowser>

using namespace platecrack;
namespace fs = std::filesystem;

namespace {

std::string heatedBlock() {
    return blockCase({"conditions.hot={type='temperature',edges='left',temperature_C=100}", "time.adaptive=false"})
        .text;
}

fs::path copiesOf(const Desk& desk) {
    return desk.folder.filePath("autosave").toStdString();
}

/// What a kill would leave of a window with an edit in it.
void loseAnEdit(Desk& desk, const fs::path& into) {
    const Desktop desktop(desk.window, copiesOf(desk));
    desk.window.document().set("Edit", {"parameters", "width"}, 33);
    QTRY_COMPARE(QDir(copiesOf(desk)).entryList({"*.toml"}).size(), 1);
    QVERIFY(findLostWork(copiesOf(desk)).empty());
    fs::copy(copiesOf(desk), into);
}

template <class Dialog>
void whenShown(QWidget& window, const std::function<void(Dialog&)>& answer) {
    auto* timer = new QTimer(&window);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, answer] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            timer->stop();
            answer(*dialog);
        }
    });
    timer->start(20);
}

void answer(QWidget& window, QMessageBox::StandardButton button) {
    whenShown<QMessageBox>(window, [button](QMessageBox& box) { box.button(button)->click(); });
}

} // namespace

class TestDesktop : public QObject {
    Q_OBJECT

public:
    static void initMain() { VtkWidget::requestSurfaceFormat(); }

private slots:
    void init() {
        QCoreApplication::setOrganizationName("PlateCrack");
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings_.path());
        QSettings().clear();
    }

    void unsavedWorkOfEachWindowIsOfferedBack() {
        Desk next(blockCase().text);
        Desk untitled(blockCase().text);
        untitled.find<QAction>("newPlate").trigger();
        loseAnEdit(untitled, copiesOf(next));
        QVERIFY(fs::is_empty(copiesOf(untitled)));
        Desk named(blockCase().text);
        loseAnEdit(named, copiesOf(next));
        const std::vector<LostWork> lost = findLostWork(copiesOf(next));
        QCOMPARE(lost.size(), 2U);
        for (const LostWork& work : lost)
            QCOMPARE(work.text, (work.origin.empty() ? untitled : named).window.document().text());
        QVERIFY(findLostWork(copiesOf(next)).empty());
    }

    void aGoodCopyOutlivesATruncatedCaseAndAnEmptyCopy() {
        Desk first(blockCase().text);
        Desk next(printedCase().text);
        loseAnEdit(first, copiesOf(next));
        fs::resize_file(first.casePath(), 40);
        replaceFile(copiesOf(next) / "empty.toml", "");
        replaceFile(copiesOf(next) / "damaged.toml", "[[");
        Desktop desktop(next.window, copiesOf(next));
        desktop.offerLostWork();
        QCOMPARE(next.find<RecoveryDialog>().remaining(), 1U);
        QTest::mouseClick(&next.find<QPushButton>("recover"), Qt::LeftButton);
        QVERIFY(next.window.isWindowModified());
        QCOMPARE(fs::file_size(first.casePath()), 40U);
        next.find<QAction>("save").trigger();
        QCOMPARE(readCase(first.casePath()).plate.parameters.at("width"), 33.0);
        QCOMPARE(QDir(copiesOf(next)).entryList({"*.toml"}), QStringList{"damaged.toml"});
    }

    void closingAsksAboutChangesAndARun() {
        Desk desk(printedCase().text);
        desk.window.document().set("Edit", {"title"}, "Changed");
        answer(desk.window, QMessageBox::Cancel);
        QVERIFY(!desk.window.close());
        desk.find<QAction>("save").trigger();
        desk.click("run");
        desk.click("pause");
        answer(desk.window, QMessageBox::Cancel);
        QVERIFY(!desk.window.close());
        answer(desk.window, QMessageBox::Close);
        QVERIFY(desk.window.close());
    }

    void continueTakesOnAStoppedRunAndExtendsAFinishedOne() {
        Desk desk(threeCrackCase({"time.end_s=70", "solver.quality=draft"}).text);
        QVERIFY(!desk.find<QAction>("continue").isEnabled());
        desk.click("run");
        QVERIFY(QTest::qWaitFor([&] { return desk.frames() > 3; }, patience));
        desk.click("stop");
        QTRY_VERIFY_WITH_TIMEOUT(desk.says("Stopped at"), patience);
        desk.click("continue");
        QTRY_VERIFY_WITH_TIMEOUT(desk.says("Finished at 70 s. Cracks: 1."), patience);
        whenShown<QInputDialog>(desk.window, [](QInputDialog& dialog) {
            dialog.setIntValue(75);
            dialog.accept();
        });
        desk.click("continue");
        QTRY_VERIFY_WITH_TIMEOUT(desk.says("Finished at 75 s"), patience);
        const fs::path folder = *fs::directory_iterator(desk.folder.filePath("runs").toStdString());
        QCOMPARE(desk.frames(), readSummary(folder).frames.size());
        QVERIFY(!desk.find<QLabel>("outOfDate").isVisible());

        desk.window.document().set("Edit", {"parameters", "bore_x"}, 150);
        desk.click("continue");
        VERIFY_CONTAINS(desk.find<QMessageBox>().text().toStdString(), "Bore x: This differs");
        QCOMPARE(readSummary(folder).endTime, 75.0);
    }

    void recentFilesAndTheLayoutAreRemembered() {
        Desk first(blockCase().text);
        {
            const Desktop desktop(first.window, copiesOf(first));
            first.window.open(first.casePath());
            first.window.resize(1200, 680);
            QTest::qWait(100);
        }
        Desk next(heatedBlock());
        const Desktop desktop(next.window, copiesOf(next));
        QCOMPARE(next.window.size(), QSize(1200, 680));
        QMenu& recent = *next.window.commands().recent;
        emit recent.aboutToShow();
        recent.actions().front()->trigger();
        QCOMPARE(next.window.document().path(), first.casePath());
    }

    void helpOpensAtThePageInView() {
        const Desk desk(blockCase().text);
        for (const auto& [page, heading] : {std::pair("Geometry", "Draw or import a plate"),
                                            {"Material", "Enter a material"},
                                            {"Conditions", "Describe mounting and service"},
                                            {"Results", "The verdict"},
                                            {"Study", "Compare designs"}}) {
            desk.goTo(page);
            desk.find<QAction>("help").trigger();
            const auto* view = desk.find<ManualWindow>().findChild<QTextBrowser*>();
            QTRY_COMPARE(view->cursorForPosition({30, 8}).block().text(), heading);
        }
        QCOMPARE(desk.find<QAction>("help").shortcut(), QKeySequence(Qt::Key_F1));
    }

    void everyLinkOfTheManualLeadsSomewhere() {
        const QDir docs(sourcePath("docs"));
        QStringList pages = docs.entryList({"*.md"});
        pages << "../README.md";
        for (const QString& page : pages) {
            const QUrl source = QUrl::fromLocalFile(docs.absoluteFilePath(page));
            const auto textOf = [](const QUrl& url) {
                return QString::fromStdString(contentOf(url.path().toStdString()));
            };
            for (const auto& link : QRegularExpression(R"(\]\((?!http)([^)]+)\))").globalMatch(textOf(source))) {
                const QUrl target = source.resolved(link.captured(1));
                QVERIFY2(QFile::exists(target.path()), qPrintable(page + link.captured()));
                const QString headings =
                    textOf(target).toLower().remove(QRegularExpression(R"([^\w\-#\n ])")).replace(' ', '-');
                QVERIFY2(!target.hasFragment() || headings.contains("#-" + target.fragment() + "\n"),
                         qPrintable(page + link.captured()));
            }
        }
    }

private:
    QTemporaryDir settings_;
};

QTEST_MAIN(TestDesktop)
#include "test_desktop.moc"
