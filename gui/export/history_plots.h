// The columns of history.csv as plots against time, with columns of one kind in one plot.
#pragma once

#include "gui/picture/viewed_run.h"
#include "gui/widgets/plot.h"

namespace platecrack {

struct HistoryPlot {
    std::string id; ///< As the command line names it, such as "energy" or "reaction".
    PlotData plot;
    bool isOfTheSolver = false; ///< Steps, iterations and nodes say nothing of the plate.
};

/// The second run's curves are dashed. Throws InputError.
std::vector<HistoryPlot> historyPlots(const ViewedRuns& runs);

} // namespace platecrack
