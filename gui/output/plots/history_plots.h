// The columns of history.csv as plots against time, with columns of one kind in one plot.
#pragma once

#include "gui/common/widgets/plot.h"
#include "gui/output/picture/viewed_run.h"

namespace platecrack {

struct HistoryPlot {
    /// Steps, iterations and nodes are of the solver, and say nothing of the plate.
    enum class Subject { Plate, Cracks, Solver };

    std::string id; ///< As the command line names it, such as "energy" or "reaction".
    PlotData plot;
    Subject subject = Subject::Plate;
    bool isAgainstTime = true;
    double noise = 0; ///< A curve that stays below this shows only the solver's rounding.
};

/// The cracks' openings come first. The second run's curves are dashed. Throws InputError.
std::vector<HistoryPlot> historyPlots(const ViewedRuns& runs);

} // namespace platecrack
