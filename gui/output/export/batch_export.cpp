#include "gui/output/export/batch_export.h"

#include "gui/output/plots/field_plots.h"
#include "gui/output/plots/figure_files.h"
#include "gui/output/plots/history_plots.h"
#include "gui/output/plots/result_tables.h"
#include "gui/output/report/report_files.h"
#include "solver/exchange/tables/grid_writer.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

PlotData requestedProbes(const ExportRequest& request) {
    ProbeSeries series{request.fields.front(), request.display.overlays.probes};
    for (const Point point : series.points) {
        const auto holds = [&](const ViewedRun& run) {
            return readingAt(*run.frame(0), *run.shape(), series.field, point).has_value();
        };
        if (std::ranges::none_of(request.runs, holds))
            throw InputError("--at",
                             Text::tr("The point %1 is outside the plate. Choose one inside.").with(describe(point)));
    }
    series.readOn(request.runs);
    return probePlot(request.runs, series);
}

PlotData requestedPlot(const ExportRequest& request) {
    const Overlays& overlays = request.display.overlays;
    if (!overlays.probes.empty())
        return requestedProbes(request);
    if (overlays.line) {
        PlotData plot = linePlot(request.runs, request.moment, request.fields.front(), *overlays.line);
        if (plot.curves.empty())
            throw InputError("--line", Text::tr("The line does not cross the plate. Give its two ends in mm."));
        return plot;
    }
    std::vector<std::string> known;
    for (const HistoryPlot& history : historyPlots(request.runs)) {
        if (history.id == request.plot)
            return history.plot;
        known.push_back(history.id);
    }
    throw InputError("--plot",
                     known.empty()
                         ? Text::tr("The run has no history, since no step was accepted. Run the case again.")
                         : Text::tr("There is no plot \"%1\". %2").with(request.plot, suggestion(request.plot, known)));
}

Grid requestedTable(const ExportRequest& request) {
    const ViewedRun& run = request.runs.front();
    return request.table == "cracks"    ? crackGrid(run)
           : request.table == "history" ? historyGrid(run)
           : request.table == "nodes"   ? nodeGrid(*run.frameWith(request.fields.empty() ? "" : request.fields.front(),
                                                                  request.moment.frames[0]),
                                                   request.fields)
                                        : differenceGrid(request.runs);
}

} // namespace

void exportFile(const ExportRequest& request, const std::function<bool(double)>& progress) {
    switch (request.kind) {
    case ExportRequest::Kind::Picture:
        return saveFigure(request.file, pictureAt(request.runs, request.moment, request.display, request.region),
                          request.size);
    case ExportRequest::Kind::Plot:
        return savePlot(request.file, requestedPlot(request), request.size);
    case ExportRequest::Kind::Table:
        return writeGrid(request.file, requestedTable(request));
    case ExportRequest::Kind::Video:
        return saveVideo(request.file, request.runs, request.display,
                         {request.size, request.seconds, request.region, progress});
    case ExportRequest::Kind::Report:
        return saveReport(request.file, reportOn(request.runs, request.report), progress);
    }
}

} // namespace platecrack
