#include "gui/output/plots/study_plots.h"

#include "solver/study/crack_probability.h"

namespace platecrack {
namespace {

/// The x of each run. Values that are not all numbers, and a few seeds, stand side by side under their names.
std::vector<double> placesAlong(const ViewedStudy& study, std::size_t column, QStringList& names) {
    std::vector<std::string> distinct;
    std::vector<double> numbers;
    std::vector<double> places;
    QStringList shown;
    for (std::size_t run = 0; run < study.rows().size(); ++run) {
        const std::string& value = study.study().design.runs[run][column];
        places.push_back(static_cast<double>(std::ranges::find(distinct, value) - distinct.begin()));
        if (places.back() == static_cast<double>(distinct.size())) {
            distinct.push_back(value);
            shown << study.value(run, column);
        }
        if (const std::optional<double> number = numberOfValue(value))
            numbers.push_back(*number);
    }
    if (numbers.size() == places.size() && (study.keys()[column] != scatterSeedKey || distinct.size() > 12))
        return numbers;
    names = shown;
    return places;
}

void addCurves(StudyPlot& plot, const ViewedStudy& study, std::size_t column) {
    constexpr std::size_t mostCurves = 8;
    const std::vector<std::string>& keys = study.keys();
    const std::size_t seeds = std::ranges::find(keys, scatterSeedKey) - keys.begin();
    const std::vector<std::size_t> free = seeds < keys.size() ? std::vector{column, seeds} : std::vector{column};
    const auto groups = runsAlikeBut(study.study().design, free);
    if (groups.size() > mostCurves || groups.front().size() < 2) {
        PlotCurve& cloud = plot.data.curves.emplace_back(PlotCurve{{}, {}, PlotCurve::Style::Dots});
        for (const auto& entry : plot.points)
            cloud.points.push_back(entry.second);
        return;
    }
    const bool isJoined = seeds == keys.size() && plot.data.xNames.isEmpty();
    for (std::size_t i = 0; i < groups.size(); ++i) {
        PlotCurve curve{study.values(groups[i].front(), free),
                        {},
                        isJoined ? PlotCurve::Style::LineAndDots : PlotCurve::Style::Dots,
                        static_cast<int>(i)};
        // A legend has little room, so the first entry names the key and the others give only their values.
        if (keys.size() == free.size() + (seeds == column ? 0 : 1) && !plot.data.curves.empty())
            curve.name = curve.name.section(" = ", 1);
        for (const std::size_t run : groups[i])
            if (plot.points.contains(run))
                curve.points.push_back(plot.points.at(run));
        std::ranges::stable_sort(curve.points, {}, &Point::x);
        if (!curve.points.empty())
            plot.data.curves.push_back(curve);
    }
}

} // namespace

StudyPlot studyPlot(const ViewedStudy& study, std::size_t column, StudyMeasure measure) {
    const bool isTime = measure == StudyMeasure::FirstCrack;
    StudyPlot plot{{isTime ? ViewedStudy::tr("First crack") : ViewedStudy::tr("Clearance of the throttling path"),
                    titleOfKey(study.keys()[column]),
                    isTime ? ViewedStudy::tr("Time (s)") : ViewedStudy::tr("Distance to the nearest crack (mm)")},
                   {}};
    const std::vector<double> places = placesAlong(study, column, plot.data.xNames);
    int finished = 0;
    std::vector<std::size_t> whole;
    for (std::size_t run = 0; run < study.rows().size(); ++run) {
        const StudyRow& row = study.rows()[run];
        if (row.state != StudyRow::State::Finished)
            continue;
        ++finished;
        if (row.cracks.empty())
            whole.push_back(run);
        if (const std::optional<double> value = isTime ? row.verdict.firstCrack : row.verdict.pathClearance)
            plot.points[run] = {places[run], *value};
    }
    addCurves(plot, study, column);
    // Points on the axis would be cut in half.
    plot.data.fromZero =
        !isTime && std::ranges::none_of(plot.points, [](const auto& entry) { return entry.second.y == 0; });
    const std::size_t unclear = countUnclear(study.rows(), whole);
    if (!whole.empty() && !plot.points.empty())
        plot.data.title = (unclear == 0 ? ViewedStudy::tr("%1 (no crack in %2 of %3 runs)")
                                        : ViewedStudy::tr("%1 (%2 of %3 runs left out: see the table)"))
                              .arg(plot.data.title)
                              .arg(whole.size())
                              .arg(finished);
    plot.data.message = finished == 0                  ? ViewedStudy::tr("No run has finished yet.")
                        : std::ssize(whole) < finished ? ViewedStudy::tr("The case has no throttling path.")
                        : unclear == 0
                            ? ViewedStudy::tr("No run has a crack.")
                            : ViewedStudy::tr("No crack was counted, but not every run is all clear. See the table.");
    return plot;
}

} // namespace platecrack
