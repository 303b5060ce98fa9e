// The ways that air could take from the outer edge to the throttling path, through cracks, holes and slits.
#pragma once

#include "solver/case/model/throttling_path.h"
#include "solver/results/verdict/reaches.h"
#include "solver/results/verdict/whole_plate.h"

namespace platecrack {

/// For each crack, the least sound material in mm that is left on a way through it: zero for a complete link, and
/// infinite for more than a near miss. Each crack comes with its clearance from the path.
std::vector<double> gapsOfLinks(const std::vector<Polyline>& cracks, const std::vector<double>& clearances,
                                const PlateEdges& edges, const std::vector<Placement>& placements,
                                const SweptArea& area, const Reaches& reaches);

} // namespace platecrack
