#include "gui/common/translation/translation.h"
#include "solver/support/text.h"
#include "tests/gui/desk.h"

#include <QAbstractButton>
#include <QSettings>
#include <QTranslator>

using namespace platecrack;

class TestLanguages : public QObject {
    Q_OBJECT

public:
    static void initMain() { VtkWidget::requestSurfaceFormat(); }

private slots:
    void init() {
        QCoreApplication::setOrganizationName("PlateCrack");
        QCoreApplication::setApplicationName("PlateCrack");
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings_.path());
        QSettings().clear();
    }

    void cleanup() {
        qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
        QLocale::setDefault(QLocale::c());
    }

    void theLanguageFollowsTheSystemUntilOneIsChosen() {
        for (const auto& [system, chosen, word] : {std::tuple("de_AT", "", "Studie"),
                                                   {"it_CH", "", "Studio"},
                                                   {"zh_CN", "", "研究"},
                                                   {"fr_FR", "", "Study"},
                                                   {"de_DE", "en", "Study"},
                                                   {"de_DE", "it", "Studio"}}) {
            QLocale::setDefault(QLocale(system));
            chooseLanguage(chosen);
            installTranslations();
            QCOMPARE(std::string(Text::tr("Study")), word);
            cleanup();
        }
    }

    void everyPageFitsASmallScreen_data() {
        QTest::addColumn<QString>("run");
        QTest::addColumn<QString>("problem");
        QTest::newRow("en") << "Run"
                            << "is not possible";
        QTest::newRow("de") << "Berechnen"
                            << "ist nicht möglich";
        QTest::newRow("it") << "Calcola"
                            << "non è possibile";
        QTest::newRow("zh_CN") << "计算"
                               << "不可取";
    }

    void everyPageFitsASmallScreen() {
        QFETCH(QString, run);
        QFETCH(QString, problem);
        chooseLanguage(QTest::currentDataTag());
        installTranslations();
        Desk desk(contentOf(sourcePath("cases/slide_gate_plate_in_service.toml")));
        const QSize screen(1366, 700);
        desk.window.resize(screen);
        QCOMPARE(desk.find<QAction>("run").iconText(), run);
        auto& pages = desk.find<QTabWidget>("pages");
        for (int page = 0; page < pages.count(); ++page) {
            pages.setCurrentIndex(page);
            QTest::qWait(100);
            QCOMPARE(desk.window.size(), screen);
            for (const QAbstractButton* button : desk.window.findChildren<QAbstractButton*>()) {
                const QString name = pages.tabText(page) + button->objectName() + button->text();
                QVERIFY2(!button->isVisible() || button->objectName() != "qt_toolbar_ext_button", qPrintable(name));
                QVERIFY2(!button->isVisible() || button->text().isEmpty() ||
                             button->width() >= button->minimumSizeHint().width(),
                         qPrintable(name));
            }
        }
        desk.window.document().set("Edit", {"fracture", "length_scale_mm"}, -1);
        QTRY_VERIFY(QString::fromStdString(desk.problems()).contains(problem));
    }

private:
    QTemporaryDir settings_;
};

QTEST_MAIN(TestLanguages)
#include "test_languages.moc"
