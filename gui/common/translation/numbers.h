// Numbers and paths as the window shows them.
#pragma once

#include <QLocale>
#include <QRegularExpression>
#include <filesystem>

namespace platecrack {

/// For a value or a formula as a file has it.
inline QString withDecimalSign(QString text) {
    return text.replace(QRegularExpression(R"((?<=\d)\.(?=\d))"), QLocale().decimalPoint());
}

inline QString shownPath(const std::filesystem::path& path) {
    return QString::fromStdString(path.string());
}

inline QString shownNumber(double value, int digits = 4) {
    return QLocale().toString(QString::number(value, 'g', digits).toDouble(), 'f', QLocale::FloatingPointShortest);
}

} // namespace platecrack
