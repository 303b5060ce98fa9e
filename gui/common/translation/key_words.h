// Reads the name of a key or a column, such as film_coefficient_W_m2K, as words and a unit.
#pragma once

#include <QString>

namespace platecrack {

struct KeyWords {
    QString words; ///< "film coefficient"
    QString unit;  ///< "W/(m² K)"; empty if the name ends in none.

    /// The words in the user's language.
    QString shown() const;
    /// "Film coefficient (W/(m² K))"
    QString title() const;
};

KeyWords wordsOfKey(const std::string& key);
/// What follows the last dot.
std::string lastName(const std::string& key);
/// Of a dotted key, with the name of its table where the key alone would be unclear.
KeyWords wordsOfPath(const std::string& key, bool withTable);
/// "bore_x" for a parameter, and for another key such words as "Steel: film coefficient (W/(m² K))".
QString titleOfKey(const std::string& key);
QString capitalised(const QString& text);

} // namespace platecrack
