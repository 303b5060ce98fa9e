#include "solver/results/store/summary.h"

#include "solver/engine/simulation/depth_fields.h"
#include "solver/platform/files.h"
#include "solver/results/verdict/verdict_json.h"
#include "solver/support/stored_problem.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace platecrack {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::array statusNames{"running", "finished", "stopped", "failed"};

double rounded(double value) {
    return std::round(value * 1e4) / 1e4;
}

double roundedOpening(double opening) {
    return std::round(opening * 1e7) / 1e7;
}

Json toJson(Point point) {
    return {rounded(point.x), rounded(point.y)};
}

Point pointFrom(const Json& json) {
    return {json.at(0).get<double>(), json.at(1).get<double>()};
}

Json toJson(const Crack& crack) {
    Json path = Json::array();
    for (const Point point : crack.path)
        path.push_back(toJson(point));
    Json openings = Json::array();
    for (const double opening : crack.openings)
        openings.push_back(roundedOpening(opening));
    Json history = Json::array();
    for (const auto [time, opening] : crack.openingHistory)
        history.push_back({time, roundedOpening(opening)});
    Json joinings = Json::array();
    for (const auto [time, other] : crack.joinings)
        joinings.push_back({{"time_s", time}, {"crack", other + 1}});
    return {{"onset_s", crack.onset},
            {"origin_mm", toJson(crack.origin)},
            {"length_mm", rounded(crack.length)},
            {"starts_at_fixture", crack.fixture.empty() ? Json() : Json(crack.fixture)},
            {"opening_mm", roundedOpening(crack.opening())},
            {"gap_to_chips_mm", crack.gapToChips < infinity ? Json(rounded(crack.gapToChips)) : Json()},
            {"joins", joinings},
            {"path_mm", path},
            {"path_opening_mm", openings},
            {"opening_history_s_mm", history}};
}

Json toJson(const Crazing& crazing) {
    return {{"at_mm", toJson(crazing.place)},
            {"length_mm", rounded(crazing.length)},
            {"depth_mm", rounded(crazing.depth)},
            {"rim", crazing.isRim}};
}

Crack crackFrom(const Json& json) {
    Crack crack{json.at("onset_s"), pointFrom(json.at("origin_mm")), json.at("length_mm"), {}};
    if (const Json& fixture = json.at("starts_at_fixture"); fixture.is_string())
        crack.fixture = fixture;
    for (const Json& point : json.at("path_mm"))
        crack.path.push_back(pointFrom(point));
    crack.openings = json.value("path_opening_mm", std::vector<double>());
    for (const Json& row : json.value("opening_history_s_mm", Json::array()))
        crack.openingHistory.push_back(pointFrom(row));
    if (const Json gap = json.value("gap_to_chips_mm", Json()); !gap.is_null())
        crack.gapToChips = gap;
    for (const Json& joining : json.value("joins", Json::array()))
        crack.joinings.push_back({joining.at("time_s"), joining.at("crack").get<std::uint64_t>() - 1});
    return crack;
}

Summary summaryFrom(const Json& json) {
    Summary summary;
    const auto* const status = std::ranges::find(statusNames, json.at("status").get<std::string>());
    summary.status =
        status == statusNames.end() ? RunStatus::Failed : static_cast<RunStatus>(status - statusNames.begin());
    json.at("program").get_to(summary.program);
    summary.defaults = json.value("case_defaults", 1);
    const Json& remarks = json.contains("as_data") ? json["as_data"] : json;
    summary.message = storedProblem(remarks.at("message")).message;
    for (const Json& warning : remarks.at("warnings"))
        summary.warnings.push_back(storedProblem(warning));
    json.at("end_time_s").get_to(summary.endTime);
    json.at("wall_s").get_to(summary.wallSeconds);
    json.at("threads").get_to(summary.threads);
    json.at("starting_nodes").get_to(summary.startingNodes);
    json.at("nodes").get_to(summary.nodes);
    json.at("steps").get_to(summary.steps);
    json.at("rejected_steps").get_to(summary.rejectedSteps);
    json.at("iterations").get_to(summary.iterations);
    json.at("phases_s").get_to(summary.phaseSeconds);
    for (const Json& crack : json.at("cracks"))
        summary.cracks.push_back(crackFrom(crack));
    for (const Json& patch : json.value("crazing", Json::array()))
        summary.crazing.push_back(
            {pointFrom(patch.at("at_mm")), patch.at("length_mm"), patch.at("depth_mm"), patch.at("rim")});
    summary.lengthScale = json.value("length_scale_mm", 0.0);
    if (json.contains("verdict") && !json.at("verdict").is_null())
        summary.verdict = verdictFromJson(json.at("verdict"));
    for (const auto& range : json.at("ranges").items())
        summary.ranges[range.key()] = {range.value().at(0), range.value().at(1)};
    for (const Json& frame : json.at("frames"))
        summary.frames.push_back({frame.at("time_s"), frame.at("iteration")});
    return summary;
}

bool isPlausible(const Summary& summary) {
    constexpr std::size_t mostCracks = 10'000;
    constexpr std::size_t mostPathPoints = 200'000;
    const auto isTime = [](double time) { return time >= 0 && time < 1e15; };
    const auto isPlace = [](Point point) { return norm(point) < 1e9; };
    std::size_t points = 0;
    for (const Crack& crack : summary.cracks) {
        points += crack.path.size();
        if (std::ranges::any_of(crack.joinings, [&](Joining with) { return with.crack >= summary.cracks.size(); }) ||
            !isTime(crack.onset) || !isPlace(crack.origin) || !std::ranges::all_of(crack.path, isPlace) ||
            (!crack.openings.empty() && crack.openings.size() != crack.path.size()))
            return false;
    }
    return summary.frames.size() <= mostFrames && summary.cracks.size() <= mostCracks && points <= mostPathPoints &&
           isTime(summary.endTime) && std::ranges::all_of(summary.frames, isTime, &FrameEntry::time);
}

} // namespace

void ValueRange::include(std::span<const float> values) {
    auto least = static_cast<float>(low);
    auto most = static_cast<float>(high);
#pragma omp simd reduction(min : least) reduction(max : most)
    for (std::size_t i = 0; i < values.size(); ++i) { // NOLINT(modernize-loop-convert): OpenMP needs the index
        least = values[i] < least ? values[i] : least;
        most = values[i] > most ? values[i] : most;
    }
    *this = {least, most};
}

ValueRange rangeAtAllDepths(const Summary& summary, const std::string& field) {
    ValueRange whole;
    for (const auto& [name, range] : summary.ranges)
        if (splitAtDepth(name).value_or(std::pair(name, 0.0)).first == field)
            whole = {std::min(whole.low, range.low), std::max(whole.high, range.high)};
    return whole;
}

std::string frameFile(std::size_t index) {
    return fmt::format("frames/frame_{:05}.vtu", index);
}

std::filesystem::path resultFile(const std::filesystem::path& folder, const std::string& name) {
    std::filesystem::path path = folder / name;
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(path, error);
    if (!error && *real.lexically_relative(std::filesystem::canonical(folder / ".", error)).begin() == "..")
        throw InputError({},
                         Text::tr("This is a link that leads out of the results folder. Put the file itself in its "
                                  "place."),
                         path.string());
    return path;
}

std::string toJson(const Summary& summary) {
    Json json = {{"format", resultsFormat},
                 {"program", summary.program},
                 {"case_defaults", summary.defaults},
                 {"status", statusNames[static_cast<std::size_t>(summary.status)]},
                 {"message", summary.message.plain()},
                 {"warnings", Json::array()},
                 {"end_time_s", summary.endTime},
                 {"wall_s", rounded(summary.wallSeconds)},
                 {"threads", summary.threads},
                 {"starting_nodes", summary.startingNodes},
                 {"nodes", summary.nodes},
                 {"length_scale_mm", summary.lengthScale},
                 {"steps", summary.steps},
                 {"rejected_steps", summary.rejectedSteps},
                 {"iterations", summary.iterations},
                 {"phases_s", Json::object()},
                 {"verdict", summary.verdict ? verdictToJson(*summary.verdict) : Json()},
                 {"cracks", Json::array()},
                 {"crazing", Json::array()},
                 {"ranges", Json::object()},
                 {"frames", Json::array()},
                 {"as_data", {{"message", storedForm({{}, summary.message})}, {"warnings", Json::array()}}}};
    for (const Problem& warning : summary.warnings) {
        json["warnings"].push_back(warning.describe().plain());
        json["as_data"]["warnings"].push_back(storedForm(warning));
    }
    for (const auto& [phase, seconds] : summary.phaseSeconds)
        json["phases_s"][phase] = rounded(seconds);
    for (const Crack& crack : summary.cracks)
        json["cracks"].push_back(toJson(crack));
    for (const Crazing& patch : summary.crazing)
        json["crazing"].push_back(toJson(patch));
    for (const auto& [field, range] : summary.ranges)
        json["ranges"][field] = {range.low, range.high};
    for (std::size_t i = 0; i < summary.frames.size(); ++i)
        json["frames"].push_back(
            {{"file", frameFile(i)}, {"time_s", summary.frames[i].time}, {"iteration", summary.frames[i].iteration}});
    return json.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

Summary readSummary(const std::filesystem::path& folder) {
    const std::filesystem::path path = resultFile(folder, "summary.json");
    if (std::error_code error; !std::filesystem::exists(path, error))
        throw InputError({}, Text::tr("There is no summary.json here. Choose the results folder of a run."),
                         folder.string());
    return parseSummary(readFile(path, 32'000'000), path);
}

Summary parseSummary(const std::string& text, const std::filesystem::path& path) {
    try {
        const Json json = parseShallowJson(text);
        if (const int format = json.at("format"); format > resultsFormat)
            throw InputError("format",
                             Text::tr("The results have format %1, and this program reads up to %2. Update PlateCrack.")
                                 .with(format, resultsFormat),
                             path.string());
        Summary summary = summaryFrom(json);
        if (!isPlausible(summary))
            throw InputError({}, Text::tr("The summary has times or cracks that no run gives. Run the case again."),
                             path.string());
        return summary;
    } catch (const Json::exception& error) {
        throw InputError({}, Text::tr("The summary is damaged (%1). Run the case again.").with(error.what()),
                         path.string());
    }
}

} // namespace platecrack
