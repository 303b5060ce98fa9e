#include "solver/verdict/verdict_json.h"

#include <nlohmann/json.hpp>

namespace platecrack {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::array outcomeNames{"not_judged", "no_crack", "cracked", "path_clear", "path_cracked", "path_linked"};

Json figure(std::optional<double> value) {
    return value ? Json(std::round(*value * 1e4) / 1e4) : Json();
}

template <class Value>
std::optional<Value> valueIn(const Json& json, const char* key) {
    return json.at(key).is_null() ? std::nullopt : std::optional(json.at(key).get<Value>());
}

} // namespace

Json verdictToJson(const Verdict& verdict) {
    Json json = {{"outcome", outcomeNames[static_cast<std::size_t>(verdict.outcome)]},
                 {"first_crack_s", verdict.firstCrack ? Json(*verdict.firstCrack) : Json()},
                 {"path_clearance_mm", figure(verdict.pathClearance)},
                 {"length_in_path_mm", figure(verdict.lengthInPath)},
                 {"path_linked_to_edge", verdict.pathLinkedToEdge ? Json(*verdict.pathLinkedToEdge) : Json()},
                 {"draft", verdict.isDraft},
                 {"closest", Json()},
                 {"cracks", Json::array()}};
    if (const std::optional<ClosestCall>& closest = verdict.closest)
        json["closest"] = {{"crack_load", figure(closest->load)},
                           {"time_s", closest->time},
                           {"at_mm", {figure(closest->place.x), figure(closest->place.y)}},
                           {"at_fixture", closest->fixture.empty() ? Json() : Json(closest->fixture)}};
    for (const CrackFinding& crack : verdict.cracks)
        json["cracks"].push_back({{"reaches_bore", crack.reachesBore},
                                  {"reaches_outer_edge", crack.reachesOuterEdge},
                                  {"reaches_opening", crack.reachesOpening},
                                  {"reaches_fixtures", crack.fixtures},
                                  {"path_clearance_mm", figure(crack.pathClearance)},
                                  {"length_in_path_mm", figure(crack.lengthInPath)},
                                  {"links_path_to_edge", crack.linksPathToEdge}});
    return json;
}

Verdict verdictFromJson(const Json& json) {
    Verdict verdict;
    const auto* const outcome = std::ranges::find(outcomeNames, json.at("outcome").get<std::string>());
    if (outcome != outcomeNames.end())
        verdict.outcome = static_cast<Verdict::Outcome>(outcome - outcomeNames.begin());
    verdict.firstCrack = valueIn<double>(json, "first_crack_s");
    verdict.pathClearance = valueIn<double>(json, "path_clearance_mm");
    verdict.lengthInPath = valueIn<double>(json, "length_in_path_mm");
    verdict.pathLinkedToEdge = valueIn<bool>(json, "path_linked_to_edge");
    verdict.isDraft = json.value("draft", false);
    if (const Json& closest = json.at("closest"); !closest.is_null())
        verdict.closest = ClosestCall{closest.at("crack_load"),
                                      closest.at("time_s"),
                                      {closest.at("at_mm").at(0), closest.at("at_mm").at(1)},
                                      valueIn<std::string>(closest, "at_fixture").value_or("")};
    for (const Json& crack : json.at("cracks"))
        verdict.cracks.push_back({crack.at("reaches_bore"), crack.at("reaches_outer_edge"), crack.at("reaches_opening"),
                                  crack.at("reaches_fixtures").get<std::vector<std::string>>(),
                                  valueIn<double>(crack, "path_clearance_mm"),
                                  valueIn<double>(crack, "length_in_path_mm"), crack.at("links_path_to_edge")});
    return verdict;
}

} // namespace platecrack
