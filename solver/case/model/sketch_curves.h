// Turns the entities of a sketch into curves, with the fillets cut in.
#pragma once

#include "solver/case/model/curve.h"
#include "solver/case/model/sketch.h"
#include "solver/support/errors.h"

namespace platecrack {

struct SketchCurves {
    std::vector<Curve> edges;
    std::vector<Curve> slits;
    std::vector<Curve> guides;
    std::vector<Problem> problems; ///< Of the entities that cannot be drawn, and are left out.
    double tolerance = 0;          ///< Points nearer than this are one point.

    /// Null if there is no such curve.
    const Curve* find(const std::string& id) const;
};

SketchCurves curvesOf(const Sketch& sketch);

} // namespace platecrack
