#include "solver/support/point.h"

#include "solver/support/text.h"

namespace platecrack {

std::string describe(Point point) {
    const auto rounded = [](double millimetres) { return std::round(millimetres * 100) / 100; };
    return Text::tr("(%1, %2) mm").with(rounded(point.x), rounded(point.y));
}

} // namespace platecrack
