#include "gui/common/forms/number_edit.h"

#include <QKeyEvent>
#include <QLocale>
#include <QRegularExpression>
#include <cmath>

namespace platecrack {

std::optional<double> parseNumber(QString text) {
    QLocale plain = QLocale::c();
    plain.setNumberOptions(QLocale::RejectGroupSeparator);
    bool valid = false;
    const double number = plain.toDouble(text.replace(',', '.').replace(u'−', '-').trimmed(), &valid);
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Tree parseValue(const QString& text) {
    if (text.trimmed().isEmpty())
        return {};
    if (const std::optional<double> number = parseNumber(text))
        return *number;
    if (text.contains(':') && !text.contains('?')) {
        Tree::List rows;
        for (const QString& row : text.trimmed().split(';', Qt::SkipEmptyParts)) {
            Tree::List cells;
            for (const QString& cell : row.split(':'))
                cells.push_back(cell.trimmed().isEmpty() ? Tree("") : parseValue(cell));
            rows.push_back(Tree::list(cells));
        }
        return Tree::list(rows);
    }
    // Only these functions take several values, so any other comma is a decimal one.
    static const QRegularExpression listsValues(R"(\b(min|max|sum|avg|atan2)\s*\()");
    return (text.contains(listsValues) ? text : QString(text).replace(',', '.')).trimmed().toStdString();
}

QString shownValue(const Tree& value) {
    if (value.isNumber()) {
        const double size = std::abs(value.number());
        return QString::number(value.number(), size == 0 || (size >= 1e-3 && size < 1e9) ? 'f' : 'e',
                               QLocale::FloatingPointShortest)
            .replace('.', QLocale().decimalPoint() == "," ? ',' : '.');
    }
    QStringList items;
    for (const Tree& item : value.items())
        items << shownValue(item);
    return items.isEmpty() ? QString::fromStdString(value.text()) : items.join(value.items()[0].isList() ? "; " : ": ");
}

NumberEdit::NumberEdit(QWidget* parent) : QLineEdit(parent) {
    setAcceptDrops(false); // Dropped files are for the window.
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (isModified())
            report();
        setModified(false);
    });
    connect(this, &QLineEdit::textEdited, this, [this] {
        if (live_ && parseNumber(text()))
            report();
    });
}

QSize NumberEdit::sizeHint() const {
    return {11 * fontMetrics().averageCharWidth(), QLineEdit::sizeHint().height()};
}

void NumberEdit::report() {
    if (const Tree typed = parseValue(text()); typed != value_) {
        value_ = typed;
        emit edited(typed);
    }
}

void NumberEdit::setValue(const Tree& value) {
    if (hasFocus() && isModified() && value == value_)
        return;
    value_ = value;
    if (const QString shown = shownValue(value); shown != text()) {
        setText(shown);
        setCursorPosition(0);
    }
}

bool NumberEdit::event(QEvent* event) {
    // Undo is the document's, unless there is typing that it has not seen.
    if (event->type() == QEvent::ShortcutOverride && parseValue(text()) == value_) {
        const auto* keys = static_cast<QKeyEvent*>(event);
        if (keys->matches(QKeySequence::Undo) || keys->matches(QKeySequence::Redo))
            return false;
    }
    return QLineEdit::event(event);
}

} // namespace platecrack
