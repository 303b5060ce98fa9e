#include "gui/output/plots/opening_plots.h"

#include <QCoreApplication>
#include <numeric>

namespace platecrack {
namespace {

class OpeningPlots {
    Q_DECLARE_TR_FUNCTIONS(OpeningPlots)
};

std::vector<Point> openingAlong(const Crack& crack) {
    std::vector<Point> points;
    double distance = 0;
    for (std::size_t i = 0; i < crack.openings.size(); ++i) {
        distance += i > 0 ? norm(crack.path[i] - crack.path[i - 1]) : 0;
        points.push_back({distance, crack.openings[i]});
    }
    return points;
}

/// A legend has little room, so the widest cracks go by their numbers, and the rest are grey and share one name.
void addCracks(PlotData& plot, const ViewedRuns& runs, std::size_t run,
               const std::function<std::vector<Point>(const Crack&)>& pointsOf) {
    const std::vector<Crack>& cracks = runs[run].summary.cracks;
    std::vector<std::size_t> order(cracks.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t i) { return pointsOf(cracks[i]).empty(); });
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return cracks[i].opening(); });
    const int named = static_cast<int>(std::min(order.size(), 8 / runs.size() - 1));
    std::sort(order.begin(), order.begin() + named);
    for (int rank = 0; rank < std::ssize(order); ++rank) {
        const QString name = rank < named ? QString::number(order[rank] + 1) : OpeningPlots::tr("Others");
        plot.curves.push_back({rank <= named ? lettered(runs, run, name) : QString(), pointsOf(cracks[order[rank]]),
                               run == 0 ? PlotCurve::Style::Line : PlotCurve::Style::Dashed,
                               rank < named ? rank : PlotCurve::grey});
    }
}

} // namespace

std::vector<HistoryPlot> openingPlots(const ViewedRuns& runs) {
    const QString opening = OpeningPlots::tr("Opening (mm)");
    PlotData overTime{OpeningPlots::tr("Crack opening over time"), OpeningPlots::tr("Time (s)"), opening};
    PlotData along{OpeningPlots::tr("Widest opening along each crack"),
                   OpeningPlots::tr("Distance along the crack (mm)"), opening};
    overTime.fromZero = along.fromZero = true;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        addCracks(overTime, runs, run, &Crack::openingHistory);
        addCracks(along, runs, run, openingAlong);
    }
    std::vector<HistoryPlot> plots{{"opening", overTime, HistoryPlot::Subject::Cracks},
                                   {"opening_along", along, HistoryPlot::Subject::Cracks, false}};
    std::erase_if(plots, [](const HistoryPlot& each) { return each.plot.curves.empty(); });
    return plots;
}

} // namespace platecrack
