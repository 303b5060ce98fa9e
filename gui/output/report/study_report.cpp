#include "gui/output/report/study_report.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/translation/translation.h"
#include "gui/common/widgets/labels.h"
#include "gui/output/picture/verdict_colour.h"
#include "gui/output/plots/crack_painting.h"
#include "gui/output/plots/figure_files.h"
#include "gui/output/plots/study_cells.h"
#include "gui/output/plots/study_plots.h"
#include "gui/output/report/case_sections.h"
#include "gui/output/report/limits_section.h"
#include "solver/results/store/results_reader.h"
#include "solver/study/search/search_text.h"
#include "solver/study/tasks/study_table.h"

#include <QPainter>

namespace platecrack {
namespace {

class StudyReport {
    Q_DECLARE_TR_FUNCTIONS(StudyReport)

public:
    StudyReport(const ViewedStudy& study, const ReportOptions& options)
        : study_(std::make_shared<const ViewedStudy>(study)), options_(options), search_(study.search()),
          shownRun_(search_.after.odds.typical.value_or(firstFinished(study))),
          run_(openRun(study.study().runFolder(shownRun_))),
          report_(!options.title.trimmed().isEmpty() ? options.title
                  : study.isSearch()                 ? tr("Search for a better design")
                                                     : tr("Study of a plate")) {}

    ReportText write() {
        report_.addHead(options_.byline(), options_.logo);
        if (study_->isSearch())
            addSearch();
        else
            addTally();
        report_.addParagraph(options_.notes);
        if (study_->isSearch()) {
            addDesigns();
        } else {
            addPlots();
            addRuns();
        }
        addPlateSection(report_, run_);
        report_.addParagraph(tr("This is the plate of run %1.").arg(shownRun_ + 1));
        addLimitsSection(report_, run_);
        return report_;
    }

private:
    static std::size_t firstFinished(const ViewedStudy& study) {
        const auto row = std::ranges::find(study.rows(), StudyRow::State::Finished, &StudyRow::state);
        if (row == study.rows().end())
            throw InputError({}, Text::tr("No run of this study has finished. Continue it first."),
                             study.study().folder.string());
        return row - study.rows().begin();
    }

    void addTally() {
        std::map<Text, int> counts;
        for (const StudyRow& row : study_->rows())
            ++counts[outcomeWords(row)];
        QStringList sentences;
        for (const auto& [words, count] : counts)
            sentences << tr("%1: %2.").arg(shownText(words)).arg(count);
        sentences << shownTexts(spoiltRunsAmong(study_->rows()));
        const auto any = [&](const auto& holds) {
            return std::ranges::any_of(study_->rows(), holds, &StudyRow::verdict);
        };
        if (any([](const Verdict& verdict) { return verdict.isDraft; }))
            sentences << shownText(draftCaveat());
        if (any([](const Verdict& verdict) { return verdict.isScattered; }))
            sentences << tr("The strength is scattered, so each run is one plate of many.");
        if (any([](const Verdict& verdict) { return !verdict.illustrative.empty(); }))
            sentences << tr("The material is illustrative, so this says nothing about a real plate.");
        report_.addBox(shownText(tallyOf(study_->study(), study_->rows())), sentences.join(' '),
                       washOn(Qt::white, undecidedTint));
    }

    void addSearch() {
        report_.addBox(shownText(searchHeadline(search_)), shownText(joined(searchDetails(search_), " ")),
                       washOn(Qt::white, tintOf(search_)));
        if (search_.before.odds.typical && search_.after.odds.typical) {
            std::vector<QStringList> rows{{tr("Varied"), tr("Range"), tr("Starting design"), tr("Best design")}};
            for (std::size_t column = 0; column < study_->variedKeys(); ++column) {
                const Variation& range = study_->study().plan.variations[column];
                rows.push_back({study_->title(column),
                                tr("%1 to %2").arg(shownNumber(range.from, 9), shownNumber(range.to, 9)),
                                study_->value(search_.before.runs.front(), column),
                                study_->value(search_.after.runs.front(), column)});
            }
            report_.addTable(rows);
            report_.addFigures({thumbnail(*search_.before.odds.typical, 2, tr("Starting design: a typical plate")),
                                thumbnail(*search_.after.odds.typical, 2, tr("Best design: a typical plate"))});
        }
        const PlotData plot = searchPlot(*study_).data;
        report_.addFigures({{figureOfPlot(plot, 10), {reportWidth, 260}, plot.title}});
    }

    void addDesigns() {
        report_.addHeading(tr("The designs that were tried"));
        std::vector<QStringList> rows{{tr("Design")}};
        for (std::size_t column = 0; column < study_->variedKeys(); ++column)
            rows.front() << study_->title(column);
        rows.front() << shownText(figureTitle(search_.goal));
        for (const TriedDesign& design : search_.tried) {
            QStringList cells{QString::number(rows.size())};
            for (std::size_t column = 0; column < study_->variedKeys(); ++column)
                cells << study_->value(design.runs.front(), column);
            rows.push_back(cells << (design.figure ? shownNumber(*design.figure, 3) : QString()));
        }
        report_.addTable(rows);
    }

    static bool isFlat(const StudyPlot& plot) {
        return std::ranges::all_of(plot.points,
                                   [&](const auto& point) { return point.second.y == plot.points.begin()->second.y; });
    }

    void addPlots() {
        report_.addHeading(tr("The runs"));
        std::vector<ReportFigure> figures;
        for (std::size_t column = 0; column < study_->variedKeys(); ++column)
            for (const StudyMeasure measure :
                 {StudyMeasure::FirstCrack, StudyMeasure::Opening, StudyMeasure::PathClearance})
                if (const StudyPlot plot = studyPlot(*study_, column, measure); !isFlat(plot))
                    figures.push_back({figureOfPlot(plot.data, 10), {reportWidth, 250}, plot.data.title});
        report_.addFigures(figures);
    }

    void addRuns() {
        constexpr std::size_t mostPatterns = 60;
        std::vector<QStringList> rows(1 + study_->rows().size());
        for (int column = 0; column < firstFigureOf(*study_) + RowFigure::Load; ++column) {
            if (column == firstFigureOf(*study_) + RowFigure::Cracks)
                continue; // The patterns show them, and the page is narrow.
            rows.front() << studyHeading(*study_, column).first;
            for (std::size_t run = 0; run < study_->rows().size(); ++run)
                rows[run + 1] << studyCell(*study_, run, column);
        }
        report_.addTable(rows);
        std::vector<ReportFigure> patterns;
        for (std::size_t run = 0; run < study_->rows().size() && run < mostPatterns; ++run)
            patterns.push_back(thumbnail(run, 3));
        report_.addHeading(patterns.size() < study_->rows().size()
                               ? tr("Crack patterns of the first %1 runs").arg(patterns.size())
                               : tr("Crack patterns"));
        report_.addFigures(patterns);
    }

    ReportFigure thumbnail(std::size_t run, int across, const QString& caption = {}) const {
        const Figure figure = [study = study_, run, caption](QPainter& painter, QSizeF size, double /*density*/) {
            painter.setFont(paperFont(10));
            paintThumbnail(painter, QRectF({}, size).adjusted(3, 1, -3, -1), *study, run, paperPalette(), caption);
        };
        const int width = reportWidth / across;
        return {figure,
                {width, qRound(std::min(thumbnailHeight(*study_, width, paperFont(10)), 240.0))},
                study_->description(run)};
    }

    std::shared_ptr<const ViewedStudy> study_;
    const ReportOptions& options_;
    Search search_;
    std::size_t shownRun_;
    ViewedRun run_;
    ReportText report_;
};

} // namespace

ReportText reportOnStudy(const ViewedStudy& study, const ReportOptions& options) {
    return StudyReport(study, options).write();
}

} // namespace platecrack
