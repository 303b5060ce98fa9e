#include "gui/output/export/export_request.h"

#include "gui/output/plots/figure_files.h"
#include "solver/results/store/wholeness.h"
#include "solver/study/assessment_search.h"
#include "solver/support/text.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

class RequestReader {
    Q_DECLARE_TR_FUNCTIONS(RequestReader)
    using Kind = ExportRequest::Kind;

public:
    RequestReader(const ExportArguments& arguments, ExportRequest& request)
        : arguments_(arguments), request_(request) {}

    void read() {
        request_.file = text("to");
        readKind();
        refuseStrayOptions();
        for (const char* option : {"dir", "compare"}) {
            if (!given(option))
                continue;
            request_.runs.emplace_back(openRun(runStandingFor(text(option))));
            checkWhole(request_.runs.back().folder, request_.runs.back().summary);
            if (request_.runs.back().summary.frames.empty())
                throw InputError({}, tr("The run has no frames. Run the case again.").toStdString(), text(option));
        }
        readMoment();
        readFields();
        readLook();
        readLimits();
        readOverlays();
        readSize();
        if (request_.kind == Kind::Report)
            readReport();
    }

private:
    bool given(const char* option) const { return arguments_.contains(option); }
    std::string text(const char* option) const { return given(option) ? arguments_.find(option)->second : ""; }

    std::vector<QString> all(const char* option) const {
        std::vector<QString> values;
        for (const auto& [name, value] : arguments_)
            if (name == option)
                values.push_back(QString::fromStdString(value));
        return values;
    }

    [[noreturn]] static void refuse(const std::string& option, const QString& message) {
        throw InputError("--" + option, message.toStdString());
    }

    static void requireChoice(const char* option, const std::string& value, const std::vector<std::string>& choices) {
        if (std::ranges::count(choices, value) == 0)
            refuse(option, tr("There is no \"%1\". %2")
                               .arg(QString::fromStdString(value), QString::fromStdString(suggestion(value, choices))));
    }

    /// The example says how many numbers there must be.
    static std::vector<double> numbersIn(const char* option, const QString& value, const QString& example,
                                         QChar separator = ',') {
        std::vector<double> numbers;
        bool sound = value.count(separator) == example.count(separator);
        for (const QString& part : value.split(separator)) {
            bool isNumber = false;
            numbers.push_back(part.toDouble(&isNumber));
            sound = sound && isNumber && std::abs(numbers.back()) < 1e12;
        }
        if (!sound)
            refuse(option, tr("\"%1\" cannot be read. Write it like this: --%2 %3").arg(value, option, example));
        return numbers;
    }

    std::vector<double> numbers(const char* option, const QString& example, QChar separator = ',') const {
        return numbersIn(option, all(option).front().toLower(), example, separator);
    }

    void readKind() {
        const QString extension = extensionOf(request_.file);
        const bool isTable = namesATable(request_.file);
        if (!isTable && !QStringList{"png", "svg", "mp4", "pdf", "html"}.contains(extension))
            refuse("to", tr("The ending of %1 must say what to make: png, svg, mp4, pdf, html, csv, tsv or xlsx.")
                             .arg(QString::fromStdString(text("to"))));
        std::error_code error;
        if (request_.file.has_parent_path() && !std::filesystem::is_directory(request_.file.parent_path(), error))
            refuse("to", tr("There is no folder %1. Make it first, or choose another.")
                             .arg(QString::fromStdString(request_.file.parent_path().string())));
        if (std::filesystem::equivalent(request_.file, runStandingFor(text("dir")) / "history.csv", error))
            refuse("to", tr("That is the run's own history. Choose another name."));
        request_.plot = given("at") ? "probes" : given("line") ? "line" : text("plot");
        request_.table = given("table")                    ? text("table")
                         : given("compare")                ? "differences"
                         : given("field") || given("time") ? "nodes"
                                                           : "history";
        request_.kind = extension == "mp4"                          ? Kind::Video
                        : extension == "pdf" || extension == "html" ? Kind::Report
                        : given("plot") || !request_.plot.empty()   ? Kind::Plot
                        : isTable                                   ? Kind::Table
                                                                    : Kind::Picture;
        requireChoice("table", request_.table, {"history", "cracks", "nodes", "differences"});
        if (request_.kind == Kind::Table && given("compare") != (request_.table == "differences"))
            refuse("table", tr("The table of differences needs --compare, and the other tables are of one run."));
    }

    void refuseStrayOptions() const {
        const QString ofAView = "field limits show deform 3d region ";
        const std::map<Kind, QString> ofAKind{{Kind::Picture, ofAView + "time size"},
                                              {Kind::Video, ofAView + "seconds size"},
                                              {Kind::Report, ofAView + "time size title author notes logo"},
                                              {Kind::Table, request_.table == "nodes" ? "table field time" : "table"},
                                              {Kind::Plot, given("at")     ? "at field size"
                                                           : given("line") ? "line field time size"
                                                                           : "plot size"}};
        const QStringList known = ofAKind.at(request_.kind).split(' ') << "compare";
        for (const auto& [name, value] : arguments_)
            if (name != "dir" && name != "to" && !known.contains(QString::fromStdString(name)))
                refuse(name, tr("This option does not apply here. Leave it out; this export takes --%1.")
                                 .arg(known.join(", --")));
    }

    void readMoment() {
        const Moments moments = momentsOf(request_.runs);
        const double end = moments.back().time;
        const double time = given("time") ? numbers("time", "60.5")[0] : end;
        if (time < 0 || time > end * (1 + 1e-9))
            refuse("time", tr("There are no results at %1 s. Choose a time from 0 to %2 s.").arg(time).arg(end));
        request_.moment = moments[momentNear(moments, time)];
    }

    void readFields() {
        const ViewedRun& run = request_.runs.front();
        std::vector<std::string> known;
        for (const auto& field : run.frame(request_.moment.frames[0])->fields)
            known.push_back(field.first);
        if (request_.kind != Kind::Plot && request_.kind != Kind::Table)
            known.insert(known.end(), {plateView, photoView});
        std::vector<ViewFields> views;
        for (const QString& view : all("field")) {
            views.emplace_back();
            for (const QString& field : view.split('+')) {
                requireChoice("field", field.toStdString(), known);
                views.back().push_back(field.toStdString());
                request_.fields.push_back(field.toStdString());
            }
            const bool takesTheWhole = view.contains(plateView.c_str()) || view.contains(photoView.c_str());
            if (views.back().size() > std::min<std::size_t>(takesTheWhole ? 1 : 2, run.shape()->placements.size()))
                refuse("field", tr("A view takes one field, or two if the plate has a symmetry line. Give each field "
                                   "a --field of its own."));
        }
        if (request_.kind == Kind::Plot && !given("plot") && request_.fields.size() != 1)
            refuse("field", tr("A plot at points or along a line needs one field, as in --field temperature."));
        if (request_.kind != Kind::Table && std::ssize(views) > mostViews)
            refuse("field", tr("A picture has %1 views at most. Leave some out.").arg(mostViews));
        const bool onlyHeat = !run.plate.mechanics.enabled;
        const ViewFields usual{run.plate.cracks() ? "damage" : onlyHeat ? "temperature" : "max_principal_stress"};
        request_.display.views = views.empty() ? std::vector(1, given("3d") ? ViewFields{plateView} : usual) : views;
    }

    void readLook() {
        Display& display = request_.display;
        if (std::ranges::count(request_.fields, photoView) > 0) {
            display.photograph = readPhotograph(request_.runs.front().folder);
            if (!display.photograph)
                refuse("field",
                       tr("The run has no photograph. Open it in the window, and choose Photograph above the views."));
        }
        if (!given("3d"))
            return;
        if (display.views.front().front() == photoView)
            refuse("3d", tr("A photograph is flat. Put another field first."));
        display.eye.emplace();
        if (text("3d") == "auto")
            return;
        const std::vector<double> angles = numbers("3d", "20,40");
        if (angles[1] < Eye::lowest || angles[1] > 90)
            refuse("3d", tr("The second angle is the height of the eye. Choose one from %1 to 90°.").arg(Eye::lowest));
        display.eye = {angles[0], angles[1]};
    }

    void readLimits() {
        ColourLimits limits;
        if (text("limits") == "frame") {
            limits.span = ColourLimits::Span::Frame;
        } else if (given("limits") && text("limits") != "run") {
            const std::vector<double> ends = numbers("limits", "0,1500");
            if (!(ends[1] - ends[0] > 1e-9 * std::abs(ends[1]) + 1e-30))
                refuse("limits", tr("The second limit must be above the first."));
            limits = {ColourLimits::Span::Fixed, {ends[0], ends[1]}};
        }
        for (const ViewFields& view : request_.display.views)
            for (const std::string& field : view)
                request_.display.limits[field] = limits;
    }

    void readOverlays() {
        Display& display = request_.display;
        Overlays& overlays = display.overlays;
        const std::map<std::string, bool*> switches{{"mesh", &overlays.mesh},
                                                    {"isotherms", &overlays.isotherms},
                                                    {"directions", &overlays.directions},
                                                    {"path", &overlays.path},
                                                    {"numbers", &overlays.crackNumbers}};
        overlays.path = overlays.crackNumbers = !given("show");
        for (const QString& name : QString::fromStdString(text("show")).split(',', Qt::SkipEmptyParts)) {
            requireChoice("show", name.toStdString(), {"mesh", "isotherms", "directions", "path", "numbers", "none"});
            if (name != "none")
                *switches.at(name.toStdString()) = true;
        }
        display.deformed = given("deform");
        if (display.deformed && text("deform") != "auto")
            display.exaggeration = numbers("deform", "50")[0];
        if (display.exaggeration.value_or(1) <= 0)
            refuse("deform", tr("The factor must be above zero, or auto."));
        for (const QString& place : all("at")) {
            const std::vector<double> at = numbersIn("at", place, "160,30");
            overlays.probes.push_back({at[0], at[1]});
        }
        if (given("line")) {
            const std::vector<double> ends = numbers("line", "160,25,160,110");
            overlays.line = {{{ends[0], ends[1]}, {ends[2], ends[3]}}};
        }
        if (given("region")) {
            const std::vector<double> ends = numbers("region", "100,0,220,110");
            request_.region.emplace().include({ends[0], ends[1]});
            request_.region->include({ends[2], ends[3]});
            if (ends[0] == ends[2] || ends[1] == ends[3])
                refuse("region", tr("The region has no area. Give two opposite corners."));
        }
    }

    void readSize() {
        const bool isVideo = request_.kind == Kind::Video;
        const int most = isVideo ? mostVideoPixels : mostPixels;
        request_.size = isVideo ? QSize(1280, 720) : usualPictureSize;
        if (given("size")) {
            const std::vector<double> sides = numbers("size", "1600x900", 'x');
            for (const double side : sides)
                if (side < fewestPixels || side > most || side != std::floor(side))
                    refuse("size",
                           tr("Each side must be a whole number of pixels from %1 to %2.").arg(fewestPixels).arg(most));
            request_.size = {qRound(sides[0]), qRound(sides[1])};
        }
        if (given("seconds"))
            request_.seconds = numbers("seconds", "12")[0];
        if (request_.seconds < 0.1 || request_.seconds > mostVideoSeconds)
            refuse("seconds", tr("Choose a length from 0.1 to %1 s.").arg(mostVideoSeconds));
    }

    void readReport() {
        ReportOptions& report = request_.report;
        report.title = QString::fromStdString(text("title"));
        report.author = QString::fromStdString(text("author"));
        report.notes = QString::fromStdString(text("notes"));
        if (given("logo"))
            report.logo = readLogo(text("logo"));
        const auto isGiven = [this](const char* option) { return given(option); };
        if (std::ranges::any_of(std::array{"field", "time", "show", "limits", "deform", "3d", "region"}, isGiven))
            report.view = pictureAt(request_.runs, request_.moment, request_.display, request_.region);
        if (given("size"))
            report.viewShape = request_.size;
    }

    const ExportArguments& arguments_;
    ExportRequest& request_;
};

} // namespace

ExportRequest::ExportRequest(const ExportArguments& arguments) {
    RequestReader(arguments, *this).read();
}

} // namespace platecrack
