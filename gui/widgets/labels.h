// Labels and numbers in the window's style.
#pragma once

#include <QLabel>
#include <QLocale>

namespace platecrack {

inline QLabel* headingLabel(const QString& text) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    label->setTextFormat(Qt::PlainText);
    return label;
}

/// For text that may come from a user, and so is never read as markup.
inline QLabel* paragraphLabel(const QString& text = {}) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

inline QString shownNumber(double value, int digits = 4) {
    return QLocale().toString(QString::number(value, 'g', digits).toDouble(), 'f', QLocale::FloatingPointShortest);
}

} // namespace platecrack
