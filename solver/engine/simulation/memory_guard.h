// Ends a run whose mesh would outgrow the memory. An allocation that fails in a parallel loop could not be caught.
#pragma once

namespace platecrack {

/// Call before a mesh grows to so many triangles, from those that the equations are already solved on.
/// Throws RunError.
void checkMemoryFor(double triangles, double solvedTriangles);

} // namespace platecrack
