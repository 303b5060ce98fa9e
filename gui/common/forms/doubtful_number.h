// Typed numbers such as 1.500, whose sign separates thousands where the user lives, but may be meant as a decimal one.
#pragma once

#include <QString>
#include <optional>

class QWidget;

namespace platecrack {

/// Says how to write the first such number so that it is clear. Empty if the text has none.
QString doubtAbout(const QString& typed);

/// Asks what each such number means, and writes it so. Nothing if the user cancels.
std::optional<QString> withoutDoubts(QWidget* parent, QString typed);

} // namespace platecrack
