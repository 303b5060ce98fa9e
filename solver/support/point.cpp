#include "solver/support/point.h"

namespace platecrack {

Text describe(Point point) {
    const auto rounded = [](double millimetres) { return std::round(millimetres * 100) / 100; };
    return "(" + Text::number(rounded(point.x)) + Text::comma() + Text::number(rounded(point.y)) + ") mm";
}

} // namespace platecrack
