#include "solver/case/model/validation.h"

#include "solver/case/model/borders.h"
#include "solver/case/model/gate_checks.h"
#include "solver/case/model/gate_motion.h"
#include "solver/case/model/layout_checks.h"
#include "solver/case/model/length_scale.h"
#include "solver/case/model/quantity.h"
#include "solver/case/model/throttling_path.h"

#include <set>

namespace platecrack {
namespace {

using Problems = std::vector<Problem>;

constexpr double mostSteps = 5e4;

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
    for (const auto& [id, curves] : outline.regions)
        for (const Curve& curve : curves)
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

bool actTogether(const Condition& first, const Condition& second) {
    return first.phases.empty() ||
           std::ranges::any_of(first.phases, [&](const std::string& phase) { return second.actsIn(phase); });
}

bool checkGroupExists(const std::string& group, const std::string& key, const Case& plate, Problems& problems) {
    if (!plate.edgeGroups.contains(group))
        problems.push_back(
            {key, Text::tr("There is no edge group \"%1\". Add it under %3. %2")
                      .with(group, suggestion(group, keysOf(plate.edgeGroups)), Text::key("[edge_groups]"))});
    return plate.edgeGroups.contains(group);
}

void checkConditions(const Case& plate, const Outline& outline, Problems& problems) {
    std::map<std::pair<int, char>, std::vector<std::string>> owners;
    for (const auto& [id, condition] : plate.conditions) {
        const std::string key = "conditions." + id + ".edges";
        if (condition.kind == Condition::Kind::Faces || !checkGroupExists(condition.edges, key, plate, problems))
            continue;
        const std::size_t before = problems.size();
        const std::vector<int> curves = curvesUnder(condition, plate, outline);
        if (curves.empty())
            problems.push_back({key, Text::tr("The group \"%1\" has no edges. Add some, or delete the condition.")
                                         .with(Text::name(condition.edges))});
        for (const int c : curves) {
            const Curve& curve = outline.curves[c];
            if (condition.kind == Condition::Kind::Symmetry && !curve.isStraight())
                problems.push_back({key, Text::tr("\"%1\" is curved, but a symmetry line is straight. Use a roller "
                                                  "there.")
                                             .with(Text::name(curve.id))});
            for (const char what : prescribed(condition)) {
                for (const std::string& owner : owners[{c, what}])
                    if (problems.size() == before && actTogether(condition, plate.conditions.at(owner)))
                        problems.push_back(
                            {key, Text::tr("The condition \"%1\" already holds the edge \"%2\". Take the "
                                           "edge out of one of the two.")
                                      .with(Text::name(owner), Text::name(curve.id))});
                owners[{c, what}].push_back(id);
            }
        }
    }
}

/// Whether the first holds an edge so that the second, on the same edge, can do nothing.
bool cancels(const Condition& first, const Condition& second) {
    using enum Condition::Kind;
    const auto isZero = [](const TimeFunction& function) { return function.isConstant() && function.at(0) == 0; };
    if (first.kind == Temperature)
        return (second.kind == Convection && (!isZero(second.filmCoefficient) || second.emissivity > 0)) ||
               (second.kind == HeatFlux && !isZero(second.heatFlux));
    return second.kind == Pressure && !isZero(second.pressure) &&
           (first.kind == Fixed || first.kind == Roller || first.kind == Symmetry || (first.x && first.y));
}

void checkRegions(const Case& plate, const Outline& outline, Problems& problems) {
    for (const auto& [id, region] : plate.regions) {
        const std::string key = "regions." + id + ".edges";
        if (!checkGroupExists(region.edges, key, plate, problems))
            continue;
        Outline alone = outline;
        alone.regions = {{id, outline.regions.at(id)}};
        if (cutByRegions(alone).borders.empty())
            problems.push_back({key, Text::tr("No edge of the region lies inside the plate. Choose edges that do, or "
                                              "delete the region.")});
    }
}

void checkMounting(const Case& plate, const Outline& outline, Problems& problems) {
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    if (plate.band && mirrors.size() > 1 &&
        (mirrors.size() > 2 || std::abs(dot(mirrors[0].normal, mirrors[1].normal)) > 1e-4))
        problems.push_back({"band", Text::tr("A band goes round a full, a half or a quarter plate. Draw one of those, "
                                             "or delete the band.")});
    for (const auto& [id, condition] : plate.conditions) {
        double length = 0;
        for (const int c : curvesUnder(condition, plate, outline))
            length += outline.curves[c].length();
        if (condition.kind == Condition::Kind::Clamp && jawOf(condition, plate, outline).width < 0.05 * length)
            problems.push_back({"conditions." + id + ".edges",
                                Text::tr("The clamp's edges face each other, so it has no direction. Put it on one "
                                         "side, and a contact on the other.")});
    }
}

void checkMaterials(const Case& plate, Problems& problems) {
    std::map<std::string, std::string> uses{{"plate.material", plate.plateMaterial}};
    for (const auto& [id, region] : plate.regions)
        if (!region.material.empty())
            uses["regions." + id + ".material"] = region.material;
    double least = infinity;
    for (const auto& [key, id] : uses) {
        if (plate.materials.contains(id))
            least = std::min(least, plate.materials.at(id).fractureEnergy.minimum());
        else
            problems.push_back({key, Text::tr("There is no material \"%1\". Add it under %3. %2")
                                         .with(id, suggestion(id, keysOf(plate.materials)), Text::key("[materials]"))});
    }
    if (plate.cracks() && plate.fracture.scatter.amplitude >= least)
        problems.push_back({"fracture.scatter_J_m2",
                            Text::tr("The scatter must stay below the least fracture energy, %1 J/m².").with(least)});
    const auto needsThickness = [](const auto& entry) {
        return entry.second.onlyPushes() || entry.second.kind == Condition::Kind::Faces;
    };
    if (const auto needy = std::ranges::find_if(plate.conditions, needsThickness);
        !plate.thickness && needy != plate.conditions.end())
        problems.push_back(
            {"plate.thickness_mm",
             Text::tr("The condition \"%1\" needs the plate's thickness. Enter it.").with(Text::name(needy->first))});
}

void checkSettings(const Case& plate, Problems& problems) {
    const auto setsLevel = [&](const auto& entry) {
        const Condition& condition = entry.second;
        return condition.kind == Condition::Kind::Temperature || condition.emissivity > 0 ||
               std::ranges::max(condition.filmCoefficient.samples(condition.duration)) > 0;
    };
    if (plate.heat.enabled && plate.heat.steady && !plate.gate && std::ranges::none_of(plate.conditions, setsLevel))
        problems.push_back({"heat.steady", Text::tr("Steady heat needs an edge with convection or a fixed "
                                                    "temperature. Add one.")});
    if (!plate.heat.enabled && !plate.mechanics.enabled)
        problems.push_back({"heat.enabled", Text::tr("Heat and mechanics are both off. Switch one of them on.")});
    if (plate.time.end / plate.time.maxStep > mostSteps)
        problems.push_back({"time.max_step_s", Text::tr("The run would take more than 50 000 steps. Use steps of "
                                                        "at least %1 s.")
                                                   .with(plate.time.end / mostSteps)});
    double steps = 0;
    for (const Span& span : plate.service.spans)
        steps += ((&span == &plate.service.spans.back() ? std::max(span.end, plate.time.end) : span.end) - span.start) /
                 span.maxStep;
    if (steps > mostSteps)
        problems.push_back({"service.heats", Text::tr("The phases would take more than 50 000 steps. Use fewer heats "
                                                      "or longer steps.")});
}

} // namespace

std::vector<Problem> problemsOf(const Case& plate, const OutlineCheck& drawn) {
    Problems problems = drawn.problems;
    if (problems.empty()) {
        checkEdgeGroups(plate, drawn.outline, problems);
        checkConditions(plate, drawn.outline, problems);
        checkRegions(plate, drawn.outline, problems);
        checkMounting(plate, drawn.outline, problems);
        if (const std::optional<Problem> fault = faultOfBore(plate, drawn.outline))
            problems.insert(problems.begin(), *fault);
        if (plate.throttlingPath && !throttlingArea(plate, drawn.outline))
            problems.push_back(
                {"throttling_path.bore", Text::tr("The throttling path has no bore: the group \"%1\" is missing, empty "
                                                  "or not round. Choose the bore again, or delete the path.")
                                             .with(plate.throttlingPath->bore)});
        std::ranges::copy(problemsOfGate(plate, drawn.outline), std::back_inserter(problems));
    }
    std::ranges::copy(problemsOfThickness(plate), std::back_inserter(problems));
    checkSettings(plate, problems);
    checkMaterials(plate, problems);
    return problems;
}

std::vector<Problem> conditionsThatCannotAct(const Case& plate, const Outline& outline) {
    Problems problems;
    for (const auto& [id, condition] : plate.conditions)
        for (const TimeFunction* function : condition.functions())
            if (static_cast<double>(function->corners(plate.time.maxStep).size()) > mostSteps)
                problems.push_back({"conditions." + id, Text::tr("Its values change so often that the run would take "
                                                                 "more than 50 000 steps. Use their mean.")});
    if (const std::optional<GateMotion> gate = GateMotion::of(plate, outline);
        gate && static_cast<double>(gate->landings().size()) > mostSteps)
        problems.push_back({"gate", Text::tr("The gate moves so often that the run would take more than 50 000 steps. "
                                             "Use fewer heats, or the mean of its openings.")});
    for (const auto& [holder, holding] : plate.conditions) {
        for (const auto& [id, condition] : plate.conditions) {
            if (!cancels(holding, condition) || !actTogether(holding, condition))
                continue;
            std::vector<int> shared;
            std::ranges::set_intersection(curvesUnder(holding, plate, outline), curvesUnder(condition, plate, outline),
                                          std::back_inserter(shared));
            if (!shared.empty())
                problems.push_back(
                    {"conditions." + holder + ".edges",
                     Text::tr("The condition \"%1\" holds the edge \"%2\", so \"%3\" would do nothing "
                              "there. Take the edge out of one of the two.")
                         .with(Text::name(holder), Text::name(outline.curves[shared.front()].id), Text::name(id)),
                     {},
                     outline.curves[shared.front()].at(0.5)});
        }
    }
    return problems;
}

std::optional<Problem> doubtAboutLengthScale(const Case& plate, const Outline& outline) {
    const double limit = largestLengthScaleFor(plate, outline);
    if (!plate.cracks() || plate.fracture.lengthScale <= limit)
        return std::nullopt;
    const Text message =
        plate.fracture.traits().usesStrength
            ? Text::tr("ℓ = %1 mm is too large for this plate: above %2 mm, cracks are smeared. Leave ℓ out, and the "
                       "program chooses it.")
            : Text::tr("ℓ = %1 mm is too large for this plate: above %2 mm, cracks are smeared. The cohesive model "
                       "takes a low strength without a large ℓ.");
    return Problem{"fracture.length_scale_mm",
                   message.with(roundedToDigits(plate.fracture.lengthScale, 3), roundedToDigits(limit, 2)),
                   {},
                   {},
                   Problem::Subject::InMessage};
}

} // namespace platecrack
