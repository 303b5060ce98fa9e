// Plots of a field: at fixed points against time, and along a line at one moment.
#pragma once

#include "gui/common/widgets/plot.h"
#include "gui/output/picture/moments.h"

#include <stop_token>

namespace platecrack {

/// What has been read so far of one field at some points.
struct ProbeSeries {
    std::string field;
    std::vector<Point> points;
    std::array<std::vector<Polyline>, 2> values{}; ///< By run and point; none for a point outside the plate.
    std::array<std::size_t, 2> framesRead{};

    /// Reads the accepted steps that are new since the last call. Throws InputError.
    void readOn(const ViewedRuns& runs, const std::stop_token& stop = {});
};

PlotData probePlot(const ViewedRuns& runs, const ProbeSeries& series);

/// Throws InputError.
PlotData linePlot(const ViewedRuns& runs, const Moment& moment, const std::string& field,
                  const std::array<Point, 2>& line);

} // namespace platecrack
