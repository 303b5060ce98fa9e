// The shapes on the chosen layers as lines, arcs and elliptic arcs in mm.
#pragma once

#include "solver/exchange/drawings/drawing.h"
#include "solver/exchange/drawings/edge_network.h"

#include <map>

namespace platecrack {

struct LooseEdges {
    std::vector<NetworkEdge> edges;
    std::vector<NetworkEdge> slits;
    std::map<std::string, std::vector<NetworkEdge>> regions;
    double size = 0;                 ///< mm. Tolerances are shares of it.
    std::vector<SolidBody> bodies{}; ///< With their boxes and gaps at the size of the edges.
};

/// The flags say which layers are taken, if the drawing has any. Throws InputError past the limits.
LooseEdges looseEdgesOf(const Drawing& drawing, const std::vector<bool>& layers, double millimetres);

} // namespace platecrack
