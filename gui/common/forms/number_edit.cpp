#include "gui/common/forms/number_edit.h"

#include "gui/common/forms/doubtful_number.h"

#include <QKeyEvent>
#include <QLocale>
#include <QPointer>
#include <QRegularExpression>
#include <QTimer>
#include <cmath>

namespace platecrack {

std::optional<double> parseNumber(QString text) {
    QLocale plain = QLocale::c();
    plain.setNumberOptions(QLocale::RejectGroupSeparator);
    bool valid = false;
    const double number = plain.toDouble(text.replace(',', '.').replace(u'−', '-').trimmed(), &valid);
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

bool listsValues(const QString& text) {
    static const QRegularExpression call(R"(\b(min|max|sum|avg|atan2)\s*\()");
    return text.contains(call);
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
    return (listsValues(text) ? text : QString(text).replace(',', '.')).trimmed().toStdString();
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
        if (isModified() && doubtAbout(text()).isEmpty())
            report();
        else if (isModified()) // A dialog must not open while the focus is moving.
            QTimer::singleShot(0, this, [this, typed = text()] { askAbout(typed); });
        setModified(false);
    });
    connect(this, &QLineEdit::textEdited, this, [this] {
        if (live_ && parseNumber(text()) && doubtAbout(text()).isEmpty())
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

void NumberEdit::askAbout(const QString& typed) {
    const QPointer<NumberEdit> self(this);
    const std::optional<QString> meant = withoutDoubts(window(), typed);
    if (self.isNull())
        return;
    setText(meant.value_or(shownValue(value_)));
    if (meant)
        report();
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
