// What holds the plate, as pieces to draw: its band, and the jaws of its clamps, contacts and fixtures.
#pragma once

#include "gui/output/picture/plate_shape.h"

#include <QColor>

namespace platecrack {

/// As thick as the plate.
struct Fitting {
    Polyline outline; ///< Counter-clockwise.
    QColor colour;
    Polyline hole{};
};

/// A point of the whole plate's edge.
struct RimPoint {
    Point atRest;
    Point shown;
};

/// The band comes last. They follow the rim, unless that is empty. A case gives no size for a jaw, so it is a symbol.
std::vector<Fitting> fittingsOf(const Case& plate, const Outline& outline, const PlateShape& shape,
                                std::vector<RimPoint> rim = {});

} // namespace platecrack
