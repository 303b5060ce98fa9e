// How wide the cracks of a run stand open, along their paths and over time.
#pragma once

#include "gui/output/plots/history_plots.h"

namespace platecrack {

/// None if no crack has its openings. The second run's curves are dashed.
std::vector<HistoryPlot> openingPlots(const ViewedRuns& runs);

} // namespace platecrack
