#include "solver/engine/simulation/memory_guard.h"

#include "solver/platform/memory.h"
#include "solver/support/errors.h"

namespace platecrack {

void checkMemoryFor(double triangles, double solvedTriangles) {
    constexpr double bytesPerTriangle = 4500; // As in docs/performance.md.
    constexpr double spareShare = 0.3;        // Arrays that grow, and the frames on their way.
    constexpr double smallMesh = 5000;
    if (triangles < smallMesh)
        return;
    const double needed = bytesPerTriangle * ((1 + spareShare) * triangles - solvedTriangles);
    if (const double left = freeMemory(); needed > left)
        throw RunError(Text::tr("A mesh of %1 triangles needs about %2 MB more memory, and %3 MB are free. Close other "
                                "programs, or try the draft quality, a coarser mesh or a larger %4.")
                           .with(std::round(triangles), std::round(needed / 1e6), std::round(std::max(left, 0.0) / 1e6),
                                 Text::key("fracture.length_scale_mm")));
}

} // namespace platecrack
