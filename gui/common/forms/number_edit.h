// A field for a number or an expression. It takes a decimal point or comma under any locale, and loses no digit.
#pragma once

#include "solver/case/file/toml_tree.h"

#include <QLineEdit>
#include <optional>

namespace platecrack {

/// With a decimal point or comma, and no separator of thousands.
std::optional<double> parseNumber(QString text);
/// Whether an expression calls a function of several values. In any other, a comma is a decimal one.
bool listsValues(const QString& text);
/// A number, or else the text as an expression; no value for an empty text. "0: 20; 60: 900" is a list of rows.
Tree parseValue(const QString& text);
/// The reverse, with the locale's decimal sign.
QString shownValue(const Tree& value);

class NumberEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit NumberEdit(QWidget* parent = nullptr);

    /// Leaves the text alone while the user types it, unless the value differs from the one last reported.
    void setValue(const Tree& value);
    /// Also reports each number as it is typed.
    void setLive(bool live) { live_ = live; }
    QSize sizeHint() const override;

signals:
    /// Only if the user has changed the value.
    void edited(const platecrack::Tree& value);

protected:
    bool event(QEvent* event) override;

private:
    void report();
    void askAbout(const QString& typed);

    Tree value_;
    bool live_ = false;
};

} // namespace platecrack
