// The cracks of one frame as lines with a width: those of the verdict, as far as they have come by then.
#pragma once

#include "gui/output/picture/viewed_run.h"

namespace platecrack {

struct StrokePoint {
    Point place;
    double opening = 0; ///< mm
};

/// On the drawn part of the plate.
struct CrackStrokes {
    std::vector<std::vector<StrokePoint>> lines;
    std::vector<Point> marks; ///< Broken nodes away from the lines: crazing, or a crack that is not listed yet.
    std::vector<std::pair<int, Point>> numbers; ///< Each near its crack, and where it hides none of it.
    double widest = 0; ///< The opening that gets the widest line. Zero if the openings are not known.
};

/// Above this damage, a node is drawn as broken.
double visibleDamage(const Case& plate);

/// The lines move with the nodes of the shown mesh, which are the frame's, or those displaced.
CrackStrokes crackStrokes(const ViewedRun& run, const Frame& frame, const Triangulation& shown);

} // namespace platecrack
