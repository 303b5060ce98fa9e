#include "gui/common/forms/doubtful_number.h"

#include "gui/common/forms/number_edit.h"

#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

namespace platecrack {
namespace {

struct Doubt {
    Q_DECLARE_TR_FUNCTIONS(platecrack::Doubt)

public:
    qsizetype start = 0;
    QString text;
    QString small; ///< With the locale's decimal sign.
    QString large;
};

std::optional<Doubt> firstDoubt(const QString& typed) {
    static const QRegularExpression withPoint(R"((?<![\w.,])([1-9]\d{0,2})\.(\d{3})(?![\w.,]))");
    static const QRegularExpression withComma(R"((?<![\w.,])([1-9]\d{0,2}),(\d{3})(?![\w.,]))");
    const bool hasDecimalComma = QLocale().decimalPoint() == ",";
    const QRegularExpressionMatch match = (hasDecimalComma ? withPoint : withComma).match(typed);
    if (!match.hasMatch() || (!hasDecimalComma && listsValues(typed)))
        return std::nullopt;
    // In a function of several values, a comma would part them.
    const QString small = listsValues(typed) ? match.captured() + '0' : shownValue(parseValue(match.captured()));
    return Doubt{match.capturedStart(), match.captured(), small, match.captured(1) + match.captured(2)};
}

} // namespace

QString doubtAbout(const QString& typed) {
    const std::optional<Doubt> doubt = firstDoubt(typed);
    return doubt ? Doubt::tr("“%1” could be %2 or %3. Type one of those.").arg(doubt->text, doubt->small, doubt->large)
                 : QString();
}

std::optional<QString> withoutDoubts(QWidget* parent, QString typed) {
    while (const std::optional<Doubt> doubt = firstDoubt(typed)) {
        QMessageBox box(QMessageBox::Question, QGuiApplication::applicationName(),
                        Doubt::tr("What does “%1” mean?").arg(doubt->text), QMessageBox::Cancel, parent);
        box.setTextFormat(Qt::PlainText);
        const QAbstractButton* small = box.addButton(doubt->small, QMessageBox::AcceptRole);
        const QAbstractButton* large = box.addButton(doubt->large, QMessageBox::AcceptRole);
        box.exec();
        if (box.clickedButton() != small && box.clickedButton() != large)
            return std::nullopt;
        typed.replace(doubt->start, doubt->text.size(), box.clickedButton() == small ? doubt->small : doubt->large);
    }
    return typed;
}

} // namespace platecrack
