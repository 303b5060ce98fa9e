// Rounds the corner between two curves.
#pragma once

#include "solver/case/model/curve.h"

namespace platecrack {

/// Both sides are lines or circular arcs that start at the corner. Shortens them and returns the arc between them.
/// Throws InputError with the key, and then leaves the sides as they were.
Curve roundCorner(Curve& first, Curve& second, double radius, double tolerance, const std::string& key);

} // namespace platecrack
