// Texts that were written to a file in one language, and are shown in another.
#pragma once

#include <QDir>

namespace platecrack {

/// Finds the program's own sentences, in any of its languages, and writes them and their numbers in the present one.
/// Everything else stays as it is.
QString inPresentLanguage(const QString& stored);

/// A title, notes, a name or a source. Those of the ready cases and materials are translated, and a user's own are not.
QString shownWords(const std::string& words);

/// That of the case of this name in a folder of ready cases, or else the name.
QString titleOfCase(const QString& name, const QDir& folder);

} // namespace platecrack
