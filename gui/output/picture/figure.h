// Something that can be painted at any resolution: a picture of fields, a plot or a drawing.
#pragma once

#include <QFont>
#include <QImage>
#include <QPalette>
#include <functional>

class QPainter;

namespace platecrack {

/// Fills an area that starts at the origin. The area is in pixels of 96 to the inch, and the density says how many
/// pixels of the device make one of them.
using Figure = std::function<void(QPainter& painter, QSizeF size, double density)>;

/// Files are black on white and have one size of text, whatever the screen's palette and scale.
QPalette paperPalette();
QFont paperFont(int pixels = 12);

/// The labels grow with the image, so that they stay readable when it is shown whole.
double densityFor(QSize pixels);

/// Exactly of the given size.
QImage imageOf(const Figure& figure, QSize pixels, double density);

} // namespace platecrack
