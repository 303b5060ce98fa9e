#include "gui/translation.h"

#include "solver/support/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace platecrack {
namespace {

/// The first of the system's languages that there is a translation for.
QString systemLanguage() {
    for (const QString& wanted : QLocale().uiLanguages())
        for (const Language& language : languages())
            if (!language.code.isEmpty() && QLocale(language.code).language() == QLocale(wanted).language())
                return language.code;
    return "en";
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

void installTranslations() {
    QCoreApplication::setOrganizationName("PlateCrack");
    QCoreApplication::setApplicationName("PlateCrack");
    const QString code = chosenLanguage().isEmpty() ? systemLanguage() : chosenLanguage();
    const auto install = [&](const QString& stem, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(stem + code, folder))
            QCoreApplication::installTranslator(translator);
    };
    install("qtbase_", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("platecrack_", QCoreApplication::applicationDirPath() + "/../share/platecrack/translations");
    Text::setTranslator([](const char* source) { return QCoreApplication::translate("Text", source).toStdString(); });
}

} // namespace platecrack
