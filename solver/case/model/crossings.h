// Where two curves cross.
#pragma once

#include "solver/case/model/curve.h"

namespace platecrack {

/// A place may be listed more than once. Curves that only touch, or run together, have none.
std::vector<Point> crossings(const Curve& a, const Curve& b, double tolerance);

} // namespace platecrack
