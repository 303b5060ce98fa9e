#include "gui/common/translation/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace platecrack {
namespace {

/// A text has one translation, whichever class shows it, so that a thing keeps its name from page to page.
class Catalogue : public QTranslator {
public:
    using QTranslator::QTranslator;
    QString translate(const char* context, const char* source, const char* comment, int count) const override {
        const bool isApart = qstrcmp(context, readyWordsContext) == 0 || qstrcmp(context, namesContext) == 0;
        return QTranslator::translate(isApart ? context : "PlateCrack", source, comment, count);
    }
};

/// The first of the system's languages that there is a translation for.
QString systemLanguage() {
    for (const QString& wanted : QLocale().uiLanguages())
        for (const Language& language : languages())
            if (!language.code.isEmpty() && QLocale(language.code).language() == QLocale(wanted).language())
                return language.code;
    return "en";
}

QString presentLanguage() {
    return chosenLanguage().isEmpty() ? systemLanguage() : chosenLanguage();
}

} // namespace

std::vector<Language> languages() {
    return {{"", QCoreApplication::translate("platecrack::Language", "As the system")},
            {"en", "English"},
            {"de", "Deutsch"},
            {"it", "Italiano"},
            {"zh_CN", "简体中文"}};
}

QString chosenLanguage() {
    return QSettings().value("language").toString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

QLocale wordsLocale() {
    return QLocale(presentLanguage());
}

void installTranslations() {
    QCoreApplication::setOrganizationName("PlateCrack");
    QCoreApplication::setApplicationName("PlateCrack");
    const QString code = presentLanguage();
    // One language's separator of thousands is another's decimal sign, and the texts need not be in the system's.
    QLocale numbers;
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    QLocale::setDefault(numbers);
    const auto install = [&](QTranslator* translator, const QString& stem, const QString& folder) {
        if (translator->load(stem + code, folder))
            QCoreApplication::installTranslator(translator);
    };
    QObject* application = QCoreApplication::instance();
    install(new Catalogue(application), "platecrack_",
            QCoreApplication::applicationDirPath() + "/../share/platecrack/translations");
    // The last is asked first, so Qt's own dialogs keep Qt's words.
    install(new QTranslator(application), "qtbase_", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

} // namespace platecrack
