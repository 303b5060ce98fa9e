// The language of the texts, Qt's own and the solver's included.
#pragma once

#include <QLocale>
#include <QString>
#include <vector>

namespace platecrack {

struct Language {
    QString code; ///< Empty for that of the system.
    QString name; ///< In the language itself.
};

std::vector<Language> languages();
QString chosenLanguage();
/// For the next start.
void chooseLanguage(const QString& code);

/// That of the texts, for the "and" in a list.
QLocale wordsLocale();

/// The words of the ready cases, and the names of keys and ids, have contexts of their own. So what a user wrote never
/// passes for another text of the program.
constexpr const char* readyWordsContext = "Cases";
constexpr const char* namesContext = "Names";

/// Call once the application exists, and before anything else. Numbers follow the system in any language.
void installTranslations();

} // namespace platecrack
