// Draws edges alongside others, at one distance from them.
#pragma once

#include "solver/case/model/sketch_curves.h"
#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {

/// The curves that follow each other through the edge, end to end. If some edges are given, only those count.
std::vector<Curve> chainThrough(const SketchCurves& curves, const std::string& edge, const Ids& among = {});

/// The chain moved by the distance toward a place beside it. Corners stay sharp, and a rounded one that would shrink
/// to nothing becomes sharp. Throws InputError.
std::vector<Curve> offsetChain(const std::vector<Curve>& chain, double distance, Point side);

} // namespace platecrack
