#include "gui/output/report/report.h"

#include "gui/common/translation/translation.h"
#include "gui/common/widgets/labels.h"
#include "gui/output/picture/verdict_colour.h"
#include "gui/output/plots/figure_files.h"
#include "gui/output/plots/history_plots.h"
#include "gui/output/plots/opening_plots.h"
#include "gui/output/plots/result_tables.h"
#include "gui/output/report/case_sections.h"
#include "gui/output/report/limits_section.h"
#include "gui/output/report/material_section.h"
#include "gui/output/report/odds_section.h"
#include "solver/results/store/run_verdict.h"
#include "solver/results/store/verdict_text.h"
#include "solver/support/text.h"

#include <QCoreApplication>
#include <QDate>

namespace platecrack {
namespace {

/// As tall as its plates need.
ReportFigure fittedFigure(FieldPicture picture, const QString& description) {
    constexpr int textSize = 10;
    const int count = static_cast<int>(picture.scenes.size());
    const int rows = (count + 1) / 2;
    picture.columns = std::min(count, 2);
    picture.title = description;
    picture.textSize = textSize;
    const Point extent = picture.region.high - picture.region.low;
    const double plate =
        std::min((reportWidth / double(picture.columns) - 18) * extent.y / extent.x, count == 1 ? 300.0 : 220.0);
    const int labels = picture.scenes.front().caption.isEmpty() ? 48 : 60;
    return {picture, {reportWidth, 38 + rows * (qRound(std::max(plate, 60.0)) + labels)}, description};
}

class ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(ReportWriter)

public:
    ReportWriter(const ViewedRuns& runs, const ReportOptions& options)
        : runs_(runs), alone_{runs.front()}, run_(alone_.front()), options_(options), moments_(momentsOf(alone_)),
          text_(run_.summary, localNumber), report_(options.title.trimmed().isEmpty() ? run_.title() : options.title) {}

    ReportText write() {
        report_.addHead(options_.byline(), options_.logo);
        addOddsSection(report_, run_);
        addVerdict();
        addCracks();
        addNotes();
        addOpenings();
        if (runs_.size() > 1)
            addComparison();
        addPlateSection(report_, run_);
        addMoments();
        addHistories();
        addMaterialSections(report_, run_.plate);
        addSettingsSection(report_, run_);
        addWarnings();
        addLimitsSection(report_, run_);
        return report_;
    }

private:
    static QString qt(const std::string& text) { return QString::fromStdString(text); }

    /// Of the views, those whose physics is on.
    std::vector<ViewFields> computed(std::vector<ViewFields> views) const {
        const Case& plate = run_.plate;
        std::erase_if(views, [&](const ViewFields& view) {
            const std::string& field = view.front();
            return !run_.summary.ranges.contains(field) ||
                   !(field == "temperature"      ? plate.heat.enabled || !plate.mechanics.enabled
                     : field == "plastic_strain" ? plate.flows()
                     : field == "damage" || field == "crack_load" || field == "opening" ? plate.cracks()
                                                                                        : plate.mechanics.enabled);
        });
        return views;
    }

    bool hasBroken() const { return run_.summary.verdict->outcome > Verdict::Outcome::NoCrack; }

    ViewFields leadingView() const {
        const bool hasHalves = run_.shape()->placements.size() > 1 && run_.plate.flows();
        const std::vector<ViewFields> views = computed(
            {hasBroken() ? ViewFields{"damage"} : ViewFields{"crack_load"}, {"max_principal_stress"}, {"temperature"}});
        return !run_.summary.cracks.empty() && hasHalves ? paperFields
               : views.empty()                           ? ViewFields{"temperature"}
                                                         : views[0];
    }

    void addPicture(const Moment& moment, const std::vector<ViewFields>& views, const QString& title) {
        Display display{views};
        // Over a whole run, the stress at a crack's tip would leave no colours for the rest.
        display.limits["max_principal_stress"].span = ColourLimits::Span::Frame;
        if (!views.empty())
            report_.addFigures({fittedFigure(pictureAt(alone_, moment, display), title)});
    }

    void addVerdict() {
        const Summary& summary = run_.summary;
        report_.addHeading(tr("Verdict"));
        report_.addBox(qt(text_.headline()), qt(joined(text_.details(), " ")), washOf(summary, Qt::white));
        const std::optional<ClosestCall>& closest = summary.verdict->closest;
        if (!hasBroken() && closest)
            addPicture(moments_[momentNear(moments_, closest->time)], {leadingView()}, tr("Closest to cracking"));
        else
            addPicture(moments_[momentNear(moments_, summary.endTime)], {leadingView()}, tr("At the end of the run"));
    }

    void addCracks() {
        const Summary& summary = run_.summary;
        if (summary.cracks.empty())
            return;
        report_.addHeading(tr("Cracks"));
        if (run_.shape()->placements.size() > 1)
            report_.addLeadIn(tr("Those of the computed part. Their mirror images count for the throttling path."));
        std::vector<QStringList> rows{{tr("No."), tr("Onset (s)"), tr("Origin x; y (mm)"), tr("Final length (mm)"),
                                       tr("Opening (mm)"), tr("Reaches"), tr("Throttling path")}};
        for (std::size_t i = 0; i < summary.cracks.size(); ++i) {
            const Crack& crack = summary.cracks[i];
            rows.push_back({QString::number(i + 1), legibleNumber(crack.onset), qt(text_.place(crack.origin)),
                            legibleNumber(crack.length, 3), qt(text_.opening(i)), qt(text_.reach(i)),
                            qt(text_.path(i))});
        }
        for (QStringList& row : rows) {
            row.resize(run_.shape()->path ? row.size() : row.size() - 1);
            if (!widestOpening(summary.cracks))
                row.removeAt(4);
        }
        report_.addTable(rows);
    }

    void addOpenings() {
        const std::vector<HistoryPlot> plots = openingPlots(alone_);
        if (plots.empty())
            return;
        report_.addHeading(tr("Crack opening"));
        report_.addLeadIn(
            tr("The opening is what lets air and steel through. Over time, it is that of each crack's widest place."));
        for (const HistoryPlot& each : plots)
            report_.addFigures({{figureOfPlot(each.plot, 9), {reportWidth, 300}, each.plot.title}});
    }

    void addNotes() {
        if (!options_.notes.trimmed().isEmpty() || !run_.plate.notes.empty())
            report_.addHeading(tr("Notes"));
        report_.addParagraph(options_.notes);
        report_.addParagraph(qt(run_.plate.notes));
    }

    void addComparison() {
        report_.addHeading(tr("Comparison with another run"));
        report_.addLeadIn(tr("The rest of this report is on run A."));
        report_.addFigures(
            {fittedFigure(pictureAt(runs_, momentsOf(runs_).back(), {{{leadingView().back()}}}), tr("At the end"))});
        if (const Grid differences = differenceGrid(runs_, true); differences.rows.size() > 1)
            report_.addTable(differences);
        else
            report_.addParagraph(tr("The two runs have the same inputs and outcomes."));
    }

    void addMoments() {
        constexpr std::size_t mostOnsets = 4;
        report_.addHeading(tr("Fields at the moments that matter"));
        std::map<double, QStringList> onsets;
        for (std::size_t i = 0; i < run_.summary.cracks.size(); ++i)
            onsets[moments_[momentFrom(moments_, run_.summary.cracks[i].onset)].time] << QString::number(i + 1);
        while (onsets.size() > mostOnsets)
            onsets.erase(std::prev(onsets.end()));
        const auto isBefore = [&](const Moment& moment) {
            return moment.time < onsets.begin()->first && !moment.crackRunning;
        };
        if (const auto last =
                onsets.empty() ? moments_.rend() : std::find_if(moments_.rbegin(), moments_.rend(), isBefore);
            last != moments_.rend())
            addPicture(*last, computed({{"crack_load"}, {"max_principal_stress"}}), tr("Just before the first crack"));
        for (const auto& [time, numbers] : onsets)
            addPicture(moments_[momentNear(moments_, time)], computed({{"damage"}, {"max_principal_stress"}}),
                       (numbers.size() == 1 ? tr("Crack %1 has formed") : tr("Cracks %1 have formed"))
                           .arg(wordsLocale().createSeparatedList(numbers)));
        const Moment& end = moments_[momentNear(moments_, run_.summary.endTime)];
        addPicture(end, computed({{"damage"}, {"max_principal_stress"}}), tr("At the end"));
        if (!run_.summary.cracks.empty())
            addPicture(end, computed({{"opening"}}), tr("At the end"));
        addPicture(end, computed({{"temperature"}, {"plastic_strain"}}), tr("At the end"));
        if (!options_.view)
            return;
        ReportFigure chosen = fittedFigure(*options_.view, tr("A chosen view"));
        if (options_.viewShape)
            chosen.size = options_.viewShape->scaled(reportWidth, 900, Qt::KeepAspectRatio).expandedTo({200, 150});
        report_.addFigures({chosen});
    }

    void addHistories() {
        std::vector<ReportFigure> figures;
        const auto isFlat = [](const PlotCurve& curve) {
            return std::ranges::all_of(curve.points, [](Point point) { return point.y == 0; });
        };
        for (const HistoryPlot& history : historyPlots(alone_))
            if (history.subject == HistoryPlot::Subject::Plate && !std::ranges::all_of(history.plot.curves, isFlat))
                figures.push_back({figureOfPlot(history.plot, 9), {reportWidth / 2, 215}, history.plot.title});
        if (figures.empty())
            return;
        report_.addHeading(tr("Histories"));
        report_.addLeadIn(tr("For the computed part. A unit such as J/m or N/mm is for each m or mm of thickness."));
        report_.addFigures(figures);
    }

    void addWarnings() {
        const Summary& summary = run_.summary;
        QStringList warnings;
        if (summary.status != RunStatus::Finished)
            warnings << tr("The run reached only %1 of its %2 s. %3")
                            .arg(legibleNumber(summary.endTime), legibleNumber(run_.plate.time.end),
                                 qt(summary.message));
        if (run_.plate.solver.quality == Quality::Draft)
            warnings << qt(draftCaveat());
        for (std::size_t i = 0; i < summary.cracks.size(); ++i)
            if (!summary.cracks[i].fixture.empty())
                warnings << tr("Crack %1 starts at the fixture \"%2\", where the model overstates the stress.")
                                .arg(i + 1)
                                .arg(qt(summary.cracks[i].fixture));
        for (const std::string& warning : summary.warnings)
            warnings << shownRemark(qt(warning));
        report_.addHeading(tr("Warnings"));
        if (warnings.isEmpty())
            report_.addParagraph(tr("The run gave no warnings."));
        else
            report_.addList(warnings);
    }

    const ViewedRuns& runs_;
    const ViewedRuns alone_;
    const ViewedRun& run_;
    const ReportOptions& options_;
    const Moments moments_;
    const VerdictText text_;
    ReportText report_;
};

} // namespace

QString ReportOptions::byline() const {
    QStringList parts{author, QDate::currentDate().toString(Qt::ISODate), "PlateCrack " PLATECRACK_VERSION};
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

QImage readLogo(const std::filesystem::path& path) {
    constexpr int mostLogoSide = 1000;
    return readImage(path, mostLogoSide);
}

ReportText reportOn(const ViewedRuns& runs, const ReportOptions& options) {
    return ReportWriter(runs, options).write();
}

} // namespace platecrack
