#include "gui/widgets/colour_bar.h"

#include <QLocale>
#include <QPainter>
#include <cmath>

namespace platecrack {
namespace {

constexpr int barHeight = 10;
constexpr int tickLength = 3;

/// The least of 1, 2 or 5 times a power of ten that is at least the given step.
double roundStep(double step) {
    const double power = std::pow(10, std::floor(std::log10(step)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= step)
            return factor * power;
    return 10 * power;
}

} // namespace

ColourBar::ColourBar(const ColourMap& map, QWidget* parent) : QWidget(parent), map_(map) {
    setFixedHeight(barHeight + tickLength + fontMetrics().height());
    setMinimumWidth(160);
}

void ColourBar::setRange(double low, double high) {
    low_ = low;
    high_ = high;
    update();
}

void ColourBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int labelWidth = fontMetrics().horizontalAdvance("0.00000");
    const QRect bar(labelWidth / 2, 0, width() - labelWidth, barHeight);
    for (int x = 0; x < bar.width(); ++x)
        painter.fillRect(bar.left() + x, 0, 1, barHeight, map_.at((x + 0.5) / bar.width()));
    const double step = roundStep((high_ - low_) * 1.1 * labelWidth / bar.width());
    const auto first = static_cast<long>(std::ceil(low_ / step - 1e-6));
    for (long tick = first; static_cast<double>(tick) <= high_ / step + 1e-6; ++tick) {
        const double value = static_cast<double>(tick) * step;
        const int x = bar.left() + qRound((value - low_) / (high_ - low_) * (bar.width() - 1));
        painter.drawLine(x, barHeight, x, barHeight + tickLength - 1);
        painter.drawText(QRect(x - labelWidth, barHeight + tickLength, 2 * labelWidth, fontMetrics().height()),
                         Qt::AlignCenter, locale().toString(value, 'g', 6));
    }
}

} // namespace platecrack
