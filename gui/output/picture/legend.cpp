#include "gui/output/picture/legend.h"

#include <QPainter>

namespace platecrack {
namespace {

constexpr double barHeight = 9;
constexpr double tickLength = 3;

} // namespace

double legendHeight(const QFontMetricsF& font) {
    return barHeight + tickLength + font.height();
}

void paintLegend(QPainter& painter, const QRectF& area, const FieldLayer& layer) {
    const QFontMetricsF font(painter.font());
    const auto [low, high] = layer.range;
    const double fineStep = roundAbove((high - low) / 12);
    const auto widthNear = [&](double value) {
        return font.horizontalAdvance(legibleNumber(std::round(value / fineStep) * fineStep, 9));
    };
    const double labelWidth = std::max({widthNear(low), widthNear(low + fineStep), widthNear(high - fineStep),
                                        widthNear(high), font.horizontalAdvance("000")});
    const QRectF bar(area.left() + labelWidth / 2, area.top(), std::max(area.width() - labelWidth, 10.0), barHeight);
    QImage colours(512, 1, QImage::Format_RGB32);
    for (int x = 0; x < colours.width(); ++x)
        colours.setPixelColor(x, 0, layer.field.map.at((x + 0.5) / colours.width()));
    painter.drawImage(bar, colours);

    const double step = std::max(fineStep, roundAbove((high - low) * (labelWidth + 8) / bar.width()));
    const double first = std::ceil(low / step - 1e-6);
    std::vector<double> ticks;
    for (int i = 0; i < 20 && first + i <= high / step + 1e-6; ++i)
        ticks.push_back((first + i) * step);
    const bool isRound = ticks.size() >= 2;
    for (const double value : isRound ? ticks : std::vector{low, high}) {
        const double x = bar.left() + (value - low) / (high - low) * bar.width();
        painter.drawLine(QLineF(x, bar.bottom(), x, bar.bottom() + tickLength - 1));
        painter.drawText(QRectF(x - 2 * labelWidth, bar.bottom() + tickLength, 4 * labelWidth, font.height()),
                         Qt::AlignCenter, legibleNumber(value, isRound ? 9 : 2));
    }
}

} // namespace platecrack
