#include "solver/study/tasks/study_forecast.h"

#include "solver/case/model/cost.h"
#include "solver/platform/cores.h"

namespace platecrack {
namespace {

/// A run on one thread beside others, against one that has two threads.
constexpr double crowding = 1.7;
/// An assessment's run on the finer mesh, in ordinary runs.
constexpr double meshCheck = 2.3;

double secondsPerRun(const Study& study, const StudyRows& rows) {
    double seconds = 0;
    for (const StudyRow& row : rows)
        seconds += row.seconds;
    if (seconds > 0)
        return seconds / static_cast<double>(countOf(rows, StudyRow::State::Finished));
    for (std::size_t run = 0; run < rows.size(); ++run) {
        if (study.refusals[run].message.empty()) {
            const Case plate = study.caseOf(run).plate;
            return crowding * expectedSeconds(plate, buildOutline(plate.sketch));
        }
    }
    return 0;
}

} // namespace

Text timeLeftOf(const Study& study, const StudyRows& rows, const StudyOptions& options) {
    const auto ended = std::ranges::count_if(rows, &StudyRow::hasEnded);
    const std::optional<SearchPlan>& search = study.plan.search;
    auto runs = static_cast<double>(std::max<std::ptrdiff_t>(std::ssize(rows), search ? search->budget : 0) - ended);
    if (runs == 0)
        return {};
    const double each = secondsPerRun(study, rows);
    if (options.slurm)
        return Text::tr("Each run takes %1, once it has left the queue.").with(roughDuration(each));
    if (study.plan.isAssessment && !rows.back().hasEnded())
        runs += meshCheck - 1;
    const int cores = usableCores();
    const double seconds = each * std::max(1.0, runs / (options.jobs > 0 ? std::min(options.jobs, cores) : cores));
    return (search ? Text::tr("Time left, if the search uses all its runs: %1.") : Text::tr("Time left: %1."))
        .with(roughDuration(seconds));
}

} // namespace platecrack
