// Asks for a few numbers.
#pragma once

#include <QString>
#include <functional>
#include <optional>
#include <vector>

class QWidget;

namespace platecrack {

struct NumberQuestion {
    QString label; ///< With the unit.
    double value = 0;
};

/// Says what is wrong with the answers, or nothing.
using NumberCheck = std::function<QString(const std::vector<double>&)>;

/// Nothing if the user cancels.
std::optional<std::vector<double>> askForNumbers(QWidget* parent, const QString& title,
                                                 const std::vector<NumberQuestion>& questions,
                                                 const NumberCheck& check = {});

} // namespace platecrack
