#include "gui/output/export/study_export.h"

#include "gui/output/plots/figure_files.h"
#include "gui/output/plots/study_plots.h"
#include "gui/output/report/report_files.h"
#include "gui/output/report/study_report.h"
#include "solver/exchange/tables/grid_writer.h"
#include "solver/study/study_table.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

std::string optionOf(const ExportArguments& arguments, const char* name) {
    const auto found = arguments.find(name);
    return found == arguments.end() ? std::string() : found->second;
}

PlotData plotOfStudy(const ViewedStudy& study, const std::string& name) {
    std::vector<std::string> known;
    if (study.isSearch() && known.emplace_back("search") == (name.empty() ? "search" : name))
        return searchPlot(study).data;
    for (std::size_t column = 0; column < study.variedKeys(); ++column)
        for (std::size_t i = 0; i < studyMeasureNames.size(); ++i)
            if (known.emplace_back(studyMeasureNames[i] + (column == 0 ? "" : ':' + study.keys()[column])) == name ||
                name.empty())
                return studyPlot(study, column, static_cast<StudyMeasure>(i)).data;
    throw InputError("--plot", Text::tr("There is no plot \"%1\". %2").with(name, suggestion(name, known)));
}

} // namespace

bool namesAStudy(const ExportArguments& arguments) {
    const std::string folder = optionOf(arguments, "dir");
    return holdsStudy(folder) && !readStudy(folder).plan.isAssessment;
}

void exportStudy(const ExportArguments& arguments) {
    const std::filesystem::path file = optionOf(arguments, "to");
    const bool isReport = extensionOf(file) == "pdf" || extensionOf(file) == "html";
    if (!isReport && !namesATable(file) && extensionOf(file) != "png" && extensionOf(file) != "svg")
        throw InputError("--to",
                         Text::tr("A study gives a report, a table or a plot: pdf, html, csv, tsv, xlsx, png or "
                                  "svg. For anything else choose one of its runs, such as runs/0001."));
    const QStringList known = QString(isReport ? "dir to title author notes logo" : "dir to plot").split(' ');
    for (const auto& argument : arguments)
        if (!known.contains(QString::fromStdString(argument.first)))
            throw InputError("--" + argument.first,
                             Text::tr("This is a study. Choose one of its runs, such as runs/0001."));
    const Study stored = readStudy(optionOf(arguments, "dir"));
    const ViewedStudy study(stored, readRows(stored));
    const auto text = [&](const char* name) { return QString::fromStdString(optionOf(arguments, name)); };
    if (isReport)
        saveReport(file,
                   reportOnStudy(study, {text("title"),
                                         text("author"),
                                         text("notes"),
                                         arguments.contains("logo") ? readLogo(optionOf(arguments, "logo")) : QImage(),
                                         {},
                                         {}}));
    else if (namesATable(file) && !arguments.contains("plot"))
        writeGrid(file, studyGrid(stored, study.rows()));
    else
        savePlot(file, plotOfStudy(study, optionOf(arguments, "plot")));
}

} // namespace platecrack
