#include "gui/common/widgets/colour_map.h"

#include <cmath>

namespace platecrack {

QColor ColourMap::at(double share) const {
    const int last = static_cast<int>(stops.size()) - 1;
    const double place = std::pow(std::clamp(share, 0.0, 1.0), exponent) * last;
    const int below = std::min(static_cast<int>(place), last - 1);
    const auto mix = [&](int (*channel)(QRgb)) {
        return qRound(std::lerp(channel(stops[below]), channel(stops[below + 1]), place - below));
    };
    return {mix(qRed), mix(qGreen), mix(qBlue)};
}

} // namespace platecrack
