#include "gui/output/picture/figure.h"

#include <QPainter>

namespace platecrack {

QPalette paperPalette() {
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, QColor(0x202020));
    return palette;
}

QFont paperFont(int pixels) {
    QFont font("DejaVu Sans");
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // A search in a PDF would miss the words with ligatures.
    return font;
}

double densityFor(QSize pixels) {
    return std::max(0.8, std::min(pixels.width() / 900.0, pixels.height() / 500.0));
}

QImage imageOf(const Figure& figure, QSize pixels, double density) {
    QImage image(pixels, QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(density, density);
    figure(painter, QSizeF(pixels) / density, density);
    return image;
}

} // namespace platecrack
