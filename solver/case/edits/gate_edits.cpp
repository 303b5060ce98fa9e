#include "solver/case/edits/gate_edits.h"

#include "solver/case/edits/condition_edits.h"
#include "solver/case/edits/parameter_edits.h"
#include "solver/case/edits/service_edits.h"

#include <set>

namespace platecrack {
namespace {

/// In W/(m² K). A flame gives some hundreds at most, and molten steel some thousands at least.
constexpr double leastSteelFilm = 1000;
constexpr double burnerFilm = 200;

bool isFluidInBore(const Condition& condition, const Case& plate) {
    const auto edgesOf = [&](const std::string& group) {
        const auto found = plate.edgeGroups.find(group);
        return found == plate.edgeGroups.end() ? std::set<std::string>()
                                               : std::set(found->second.begin(), found->second.end());
    };
    return condition.kind == Condition::Kind::Convection && plate.throttlingPath &&
           edgesOf(condition.edges) == edgesOf(plate.throttlingPath->bore);
}

bool isSteel(const Condition& condition) {
    return std::ranges::max(condition.filmCoefficient.samples(condition.duration)) >= leastSteelFilm;
}

} // namespace

void addGate(Tree& root, const Case& plate, const Outline& outline) {
    Case withPath = plate;
    if (const std::optional<LikelyStart> start = likelyStart(outline); start && !plate.throttlingPath) {
        setBore(root, outline, start->bore);
        withPath.throttlingPath = {root["throttling_path"]["bore"].text()};
        withPath.edgeGroups[withPath.throttlingPath->bore] = idsOf(outline, start->bore);
    }
    root.set({"gate"}, Tree::table({{"plate", "lower"}}));
    if (!plate.thickness)
        root.set({"plate", "thickness_mm"}, usualThickness);
    if (plate.service.order.empty()) {
        const Tree time = root["time"];
        root.set({"phases", "cast"},
                 Tree::inlineTable({{"duration_s", time["end_s"].exists() ? time["end_s"] : plate.time.end},
                                    {"max_step_s", time["max_step_s"]},
                                    {"gate_open_percent", 100}}));
        root.set({"service", "phases"}, Tree::texts({"cast"}));
        root.set({"time", "end_s"}, {});
        root.set({"time", "max_step_s"}, {});
    }
    for (const auto& [id, condition] : plate.conditions) {
        // One whose values change in time stays, so that the user decides what becomes of them.
        if (!isFluidInBore(condition, withPath) || !isSteel(condition) || !condition.temperature.isConstant() ||
            !condition.filmCoefficient.isConstant())
            continue;
        const Tree values = root["conditions"][id];
        root.set({"gate", "steel_temperature_C"}, values["temperature_C"]);
        root.set({"gate", "film_coefficient_W_m2K"}, values["film_coefficient_W_m2K"]);
        for (const std::string& phase : plate.service.order)
            if (condition.actsIn(phase))
                root.set({"phases", phase, "gate_open_percent"}, 100);
        removeCondition(root, id);
    }
}

void removeGate(Tree& root, const Case& plate) {
    const Tree gate = root["gate"];
    root.set({"gate"}, {});
    std::vector<std::string> casting;
    for (const std::string& phase : root["phases"].keys()) {
        if (root["phases"][phase]["gate_open_percent"].exists())
            casting.push_back(phase);
        root.set({"phases", phase, "gate_open_percent"}, {});
    }
    if (casting.empty() || !plate.throttlingPath)
        return;
    const auto valueOr = [&](const char* key, double usual) { return gate[key].exists() ? gate[key] : usual; };
    root.set({"conditions", unusedName(root, "steel")},
             Tree::table({{"type", "convection"},
                          {"edges", plate.throttlingPath->bore},
                          {"film_coefficient_W_m2K", valueOr("film_coefficient_W_m2K", Gate().boreFilm)},
                          {"temperature_C", valueOr("steel_temperature_C", Gate().steelTemperature)},
                          {"phases", Tree::texts(casting)}}));
}

void setGateOpening(Tree& root, const Case& plate, const Outline& outline, const std::string& phase,
                    const Tree& opening) {
    if (opening.exists() && !root["gate"].exists())
        addGate(root, plate, outline);
    root.set({"phases", phase, "gate_open_percent"}, opening);
}

std::string burnerIn(const Case& plate, const std::string& phase) {
    for (const auto& [id, condition] : plate.conditions)
        if (condition.phases == std::vector{phase} && isFluidInBore(condition, plate) && !isSteel(condition))
            return id;
    return {};
}

void setBurner(Tree& root, const Case& plate, const std::string& phase, const Tree& temperature) {
    const std::string id = burnerIn(plate, phase);
    const KeyPath key{"conditions", id, "temperature_C"};
    if (!id.empty() && !temperature.exists())
        removeCondition(root, id);
    else if (!id.empty())
        root.set(temperature.isNumber() ? ownKey(root, key) : key, temperature);
    else if (temperature.exists() && plate.throttlingPath)
        root.set({"conditions", unusedName(root, "burner")}, Tree::table({{"type", "convection"},
                                                                          {"edges", plate.throttlingPath->bore},
                                                                          {"film_coefficient_W_m2K", burnerFilm},
                                                                          {"temperature_C", temperature},
                                                                          {"phases", Tree::texts({phase})}}));
}

} // namespace platecrack
