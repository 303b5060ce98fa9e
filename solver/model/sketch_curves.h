// Turns the entities of a sketch into curves, with the fillets cut in.
#pragma once

#include "solver/model/curve.h"
#include "solver/model/sketch.h"

namespace platecrack {

struct SketchCurves {
    std::vector<Curve> edges;
    std::vector<Curve> slits;
    double tolerance = 0; ///< Points nearer than this are one point.
};

/// Throws InputError for an entity that cannot be drawn.
SketchCurves curvesOf(const Sketch& sketch);

} // namespace platecrack
