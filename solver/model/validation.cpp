#include "solver/model/validation.h"

#include "solver/model/throttling_path.h"
#include "solver/support/text.h"

#include <set>

namespace platecrack {
namespace {

using Problems = std::vector<Problem>;

template <class Map>
std::vector<std::string> keysOf(const Map& map) {
    std::vector<std::string> keys;
    keys.reserve(map.size());
    for (const auto& entry : map)
        keys.push_back(entry.first);
    return keys;
}

void checkEdgeGroups(const Case& plate, const Outline& outline, Problems& problems) {
    // An edge that fillets have used up is not in the outline, but a group may still name it.
    std::set<std::string> ids;
    for (const auto& line : plate.sketch.lines)
        ids.insert(line.first);
    for (const auto& arc : plate.sketch.arcs)
        ids.insert(arc.first);
    for (const Curve& curve : outline.curves)
        ids.insert(curve.id);
    for (const auto& [name, members] : plate.edgeGroups)
        for (const std::string& id : members)
            if (!ids.contains(id))
                problems.push_back(
                    {"edge_groups." + name,
                     Text::tr("The sketch has no edge \"%1\". %2").with(id, suggestion(id, {ids.begin(), ids.end()}))});
}

/// What a condition prescribes on an edge. No two conditions may prescribe the same.
std::vector<char> prescribed(const Condition& condition) {
    if (condition.kind == Condition::Kind::Temperature)
        return {'T'};
    if (condition.kind == Condition::Kind::Displacement && condition.x.has_value() != condition.y.has_value())
        return {condition.x ? 'x' : 'y'};
    return condition.isSupport() ? std::vector{'x', 'y'} : std::vector<char>{};
}

void checkConditions(const Case& plate, const Outline& outline, Problems& problems) {
    std::map<std::pair<int, char>, std::string> owners;
    for (const auto& [id, condition] : plate.conditions) {
        const std::string key = "conditions." + id + ".edges";
        if (!plate.edgeGroups.contains(condition.edges)) {
            problems.push_back(
                {key, Text::tr("There is no edge group \"%1\". Add it under [edge_groups]. %2")
                          .with(condition.edges, suggestion(condition.edges, keysOf(plate.edgeGroups)))});
            continue;
        }
        const std::size_t before = problems.size();
        const std::vector<int> curves = curvesUnder(condition, plate, outline);
        if (curves.empty())
            problems.push_back(
                {key,
                 Text::tr("The group \"%1\" has no edges. Add some, or delete the condition.").with(condition.edges)});
        for (const int c : curves) {
            const Curve& curve = outline.curves[c];
            if (condition.kind == Condition::Kind::Symmetry && !curve.isStraight())
                problems.push_back({key, Text::tr("\"%1\" is curved, but a symmetry line is straight. Use a roller "
                                                  "there.")
                                             .with(curve.id)});
            for (const char what : prescribed(condition))
                if (const auto [owner, isNew] = owners.try_emplace({c, what}, id); !isNew && problems.size() == before)
                    problems.push_back({key, Text::tr("The condition \"%1\" already holds the edge \"%2\". Take the "
                                                      "edge out of one of the two.")
                                                 .with(owner->second, curve.id)});
        }
    }
}

void checkSettings(const Case& plate, Problems& problems) {
    const auto setsLevel = [&](const auto& entry) {
        const Condition& condition = entry.second;
        return condition.kind == Condition::Kind::Temperature ||
               (condition.kind == Condition::Kind::Convection &&
                std::ranges::max(condition.filmCoefficient.samples(plate.time.end)) > 0);
    };
    if (plate.heat.enabled && plate.heat.steady && std::ranges::none_of(plate.conditions, setsLevel))
        problems.push_back({"heat.steady", Text::tr("Steady heat needs an edge with convection or a fixed "
                                                    "temperature. Add one.")});
    if (!plate.heat.enabled && !plate.mechanics.enabled)
        problems.push_back({"heat.enabled", Text::tr("Heat and mechanics are both off. Switch one of them on.")});
    constexpr double mostSteps = 1e6;
    if (plate.time.end / plate.time.maxStep > mostSteps)
        problems.push_back({"time.max_step_s", Text::tr("The run would take more than a million steps. Use steps of "
                                                        "at least %1 s.")
                                                   .with(plate.time.end / mostSteps)});
    if (!plate.materials.contains(plate.plateMaterial)) {
        problems.push_back({"plate.material",
                            Text::tr("There is no material \"%1\". Add it under [materials]. %2")
                                .with(plate.plateMaterial, suggestion(plate.plateMaterial, keysOf(plate.materials)))});
    } else if (const double least = plate.material().fractureEnergy.minimum();
               plate.cracks() && plate.fracture.scatter.amplitude >= least) {
        problems.push_back({"fracture.scatter_J_m2",
                            Text::tr("The scatter must stay below the least fracture energy, %1 J/m².").with(least)});
    }
}

} // namespace

std::vector<Problem> problemsOf(const Case& plate, const OutlineCheck& drawn) {
    Problems problems = drawn.problems;
    if (problems.empty()) {
        checkEdgeGroups(plate, drawn.outline, problems);
        checkConditions(plate, drawn.outline, problems);
        if (plate.throttlingPath && !throttlingArea(plate, drawn.outline))
            problems.push_back(
                {"throttling_path.bore", Text::tr("The throttling path has no bore: the group \"%1\" is missing, empty "
                                                  "or not round. Choose the bore again, or delete the path.")
                                             .with(plate.throttlingPath->bore)});
    }
    checkSettings(plate, problems);
    return problems;
}

} // namespace platecrack
