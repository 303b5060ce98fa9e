#include "solver/case/edits/service_edits.h"

#include "solver/case/edits/condition_edits.h"
#include "solver/case/file/sketch_tree.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_removal.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

const KeyPath orderKey{"service", "phases"};

/// The keys of all lists of phases.
std::vector<KeyPath> phaseLists(const Tree& root) {
    std::vector<KeyPath> lists{orderKey};
    for (const std::string& id : root["conditions"].keys())
        if (root["conditions"][id]["phases"].exists())
            lists.push_back({"conditions", id, "phases"});
    return lists;
}

/// On the bore's own centre, where it has one, so that the two move together.
std::string drawCircleRound(Tree& root, const Case& plate, const FittedCircle& bore, double radius) {
    GroupedSketch drawing{plate.sketch, plate.edgeGroups};
    const auto own = std::ranges::find_if(
        plate.sketch.points, [&](const auto& point) { return norm(point.second - bore.centre) < 1e-4 * bore.radius; });
    const std::string centre = own != plate.sketch.points.end() ? own->first : addPoint(drawing.sketch, bore.centre);
    std::string circle = addCircle(drawing.sketch, centre, radius);
    writeSketch(root, drawing);
    return circle;
}

} // namespace

std::vector<std::string> textsOf(const Tree& list) {
    Ids texts;
    for (const Tree& item : list.items())
        texts.push_back(item.text());
    return texts;
}

void addBand(Tree& root) {
    root.set({"band"}, Tree::table({{"thickness_mm", 4},
                                    {"young_modulus_GPa", 200},
                                    {"thermal_expansion_per_K", 12e-6},
                                    {"yield_stress_MPa", 350},
                                    {"mounting_temperature_C", 150}}));
}

std::string addRegion(Tree& root, const Case& plate, const std::string& stem, const Ids& edges) {
    std::string id = unusedName(root, stem);
    const std::string material = unusedKey({root["materials"]}, id);
    Tree copy = root["materials"][plate.plateMaterial];
    copy.set({"name"}, {});
    root.set({"plate", "material"}, plate.plateMaterial);
    root.set({"materials", material}, copy);
    root.set({"edge_groups", id}, Tree::texts(edges));
    root.set({"regions", id}, Tree::table({{"edges", id}, {"material", material}}));
    return id;
}

std::string addStep(Tree& root, const std::string& stem, const Ids& edges, double thickness) {
    std::string id = unusedName(root, stem);
    root.set({"edge_groups", id}, Tree::texts(edges));
    root.set({"regions", id}, Tree::table({{"edges", id}, {"thickness_mm", thickness}}));
    return id;
}

std::string addBoss(Tree& root, const Case& plate, const FittedCircle& bore, double radius) {
    constexpr double usualHeight = 15;
    if (!plate.thickness)
        root.set({"plate", "thickness_mm"}, usualThickness);
    return addStep(root, "boss", {drawCircleRound(root, plate, bore, radius)},
                   plate.thickness.value_or(usualThickness) + usualHeight);
}

std::string roundBossOf(const Case& plate) {
    std::string found;
    for (const auto& [id, region] : plate.regions) {
        const auto group = plate.edgeGroups.find(region.edges);
        if (region.material.empty() && group != plate.edgeGroups.end() && group->second.size() == 1 &&
            plate.sketch.circles.contains(group->second[0]) && (found.empty() || id == "boss") &&
            (id == "boss" || region.thickness > plate.thickness))
            found = id;
    }
    return found;
}

std::string addInsertRing(Tree& root, const Case& plate, const FittedCircle& bore) {
    return addRegion(root, plate, "insert", {drawCircleRound(root, plate, bore, std::ceil(1.6 * bore.radius - 1e-6))});
}

void removeRegion(Tree& root, const Case& plate, const std::string& id) {
    const std::string group = root["regions"][id]["edges"].text();
    GroupedSketch drawing{plate.sketch, plate.edgeGroups};
    eraseSelection(drawing, {{}, textsOf(root["edge_groups"][group])});
    drawing.groups.erase(group);
    writeSketch(root, drawing);
    root.set({"regions", id}, {});
    if (root["regions"].keys().empty())
        root.set({"regions"}, {});
}

void startPhases(Tree& root, const Case& plate, const Ids& heating) {
    constexpr int halfAnHour = 1800;
    const Tree time = root["time"];
    root.set({"phases", "preheat"}, Tree::inlineTable({{"duration_s", halfAnHour}}));
    root.set({"phases", "cast"},
             Tree::inlineTable({{"duration_s", time["end_s"].exists() ? time["end_s"] : plate.time.end},
                                {"max_step_s", time["max_step_s"]},
                                {"gate_open_percent", plate.gate ? Tree(50) : Tree()}}));
    root.set({"phases", "cool"}, Tree::inlineTable({{"duration_s", halfAnHour}}));
    root.set(orderKey, Tree::texts({"preheat", "cast", "cool"}));
    root.set({"time", "end_s"}, {});
    root.set({"time", "max_step_s"}, {});
    for (const std::string& id : heating) {
        root.set({"conditions", id, "phases"}, Tree::texts({"cast"}));
        root.set({"conditions", unusedName(root, "burner")}, Tree::table({{"type", "convection"},
                                                                          {"edges", plate.conditions.at(id).edges},
                                                                          {"film_coefficient_W_m2K", 200},
                                                                          {"temperature_C", 900},
                                                                          {"phases", Tree::texts({"preheat"})}}));
    }
}

void addPhase(Tree& root) {
    const std::string id = unusedKey({root["phases"]}, "phase");
    Ids order = textsOf(root.at(orderKey));
    order.push_back(id);
    root.set({"phases", id}, Tree::inlineTable({{"duration_s", 600}}));
    root.set(orderKey, Tree::texts(order));
}

void renamePhase(Tree& root, const std::string& id, const std::string& name) {
    if (name == id)
        return;
    if (name.empty() || root["phases"][name].exists())
        throw InputError("phases." + id, Text::tr("Each phase needs a name of its own. Choose another one."));
    root.set({"phases", name}, Tree(root["phases"][id]));
    root.set({"phases", id}, {});
    for (const KeyPath& list : phaseLists(root)) {
        Ids names = textsOf(root.at(list));
        std::ranges::replace(names, id, name);
        root.set(list, Tree::texts(names));
    }
}

void removePhase(Tree& root, const std::string& id) {
    const Tree phase = root["phases"][id];
    const bool isLast = std::ranges::all_of(root.at(orderKey).items(), [&](const Tree& each) { return each == id; });
    root.set({"phases", id}, {});
    for (const KeyPath& list : phaseLists(root)) {
        Ids names = textsOf(root.at(list));
        const bool actedInIt = std::erase(names, id) > 0;
        root.set(list, isLast ? Tree() : Tree::texts(names));
        if (list != orderKey && (isLast ? !actedInIt : names.empty()))
            removeCondition(root, list[1]);
    }
    if (!isLast)
        return;
    root.set({"service"}, {});
    root.set({"phases"}, {});
    root.set({"time", "end_s"}, phase["duration_s"]);
    root.set({"time", "max_step_s"}, phase["max_step_s"]);
}

} // namespace platecrack
