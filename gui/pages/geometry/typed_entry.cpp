#include "gui/pages/geometry/typed_entry.h"

#include "gui/common/forms/doubtful_number.h"
#include "gui/common/forms/number_edit.h"
#include "solver/support/errors.h"

#include <QRegularExpression>

namespace platecrack {

TypedEntry::TypedEntry(QString text, Point anchor, const Parameters& parameters) {
    text = text.simplified();
    if (const QString doubt = doubtAbout(text); !doubt.isEmpty())
        throw InputError({}, doubt.toStdString());
    const bool isRelative = text.startsWith('@');
    text = text.mid(isRelative ? 1 : 0).trimmed();
    const bool isPolar = text.contains('<');
    // A comma without a space after it is a decimal one.
    static const QRegularExpression twoWords(R"(^([^ ]*[^ ,]),? ([^ ]+)$)");
    QStringList parts = text.split(isPolar ? '<' : ';');
    if (const QRegularExpressionMatch words = twoWords.match(text); parts.size() == 1 && words.hasMatch())
        parts = {words.captured(1), words.captured(2)};
    std::vector<double> numbers;
    for (const QString& part : parts) {
        const Tree value = parseValue(part);
        if (parts.size() > 2 || !(value.isNumber() || value.isText()) || (isRelative && parts.size() == 1))
            throw InputError({},
                             Text::tr("Type a point as x; y, a step as @dx; dy or as length < angle, or one size."));
        numbers.push_back(value.isNumber() ? value.number() : evaluate(value.text(), parameters));
        sizes.push_back({numbers.back(), value.text()});
    }
    if (numbers.size() == 1)
        return;
    sizes.resize(isPolar ? 1 : isRelative ? 2 : 0);
    const Point step = isPolar ? towards(numbers[1] * radiansPerDegree) * numbers[0] : Point{numbers[0], numbers[1]};
    const auto tidy = [](double value) { return std::round(value * 1e9) / 1e9; }; // So that 90° is exactly upright.
    place = isPolar ? anchor + Point{tidy(step.x), tidy(step.y)} : isRelative ? anchor + step : step;
}

} // namespace platecrack
