#include "solver/case/edits/condition_edits.h"

namespace platecrack {
namespace {

using Names = std::vector<std::string>;

struct PresetValues {
    const char* stem;
    const char* type;
    Tree::Entries values{};
};

PresetValues valuesOf(Preset preset, const Tree& root) {
    const auto named = [&](const char* name, double fallback) {
        return root["parameters"][name].exists() ? Tree(name) : Tree(fallback);
    };
    switch (preset) {
    case Preset::Heating:
        return {"heating",
                "convection",
                {{"film_coefficient_W_m2K", 50000}, {"temperature_C", named("steel_temperature", 1560)}}};
    case Preset::Cooling:
        return {"cooling",
                "convection",
                {{"film_coefficient_W_m2K", 50}, {"temperature_C", named("room_temperature", 20)}}};
    case Preset::Temperature:
        return {"temperature", "temperature", {{"temperature_C", 1000}}};
    case Preset::HeatFlux:
        return {"heat_flux", "heat_flux", {{"flux_W_m2", 100000}}};
    case Preset::Faces:
        return {"faces", "faces", {{"film_coefficient_W_m2K", 20}, {"temperature_C", named("room_temperature", 20)}}};
    case Preset::Contact:
        return {"contact", "contact"};
    case Preset::Clamp:
        return {"clamp", "clamp", {{"preload_kN", 20}, {"stiffness_kN_mm", 20}}};
    case Preset::Fixed:
        return {"fixture", "fixed"};
    case Preset::Roller:
        return {"roller", "roller"};
    case Preset::Symmetry:
        return {"mirror", "symmetry"};
    case Preset::Displacement:
        return {"displacement", "displacement", {{"x_mm", 0}}};
    case Preset::Pressure:
        break;
    }
    return {"pressure", "pressure", {{"pressure_MPa", 1}}};
}

std::ptrdiff_t usersOf(const Tree& root, const std::string& group) {
    return std::ranges::count(root["conditions"].keys(), group,
                              [&](const std::string& id) { return root["conditions"][id]["edges"].text(); });
}

/// A half circle that is cut out of the outer loop, between lines along its diameter.
std::optional<LikelyStart> halfBore(const Outline& outline) {
    std::optional<LikelyStart> best;
    for (const int c : outline.loops.front()) {
        const Curve& arc = outline.curves[c];
        if (std::abs(arc.sweep + std::numbers::pi) > 1e-3 || (best && best->circle.radius >= norm(arc.firstAxis)))
            continue;
        LikelyStart start{{c}, {}, {}, {arc.centre, norm(arc.firstAxis)}};
        const auto onDiameter = [&](Point point) {
            return std::abs(cross(unit(arc.to - arc.from), point - arc.from)) < 1e-5 * outline.box.diagonal();
        };
        for (const int other : outline.loops.front())
            if (const Curve& curve = outline.curves[other]; other != c)
                (curve.isStraight() && onDiameter(curve.from) && onDiameter(curve.to) ? start.symmetry : start.outer)
                    .push_back(other);
        if (start.symmetry.size() >= 2)
            best = start;
    }
    return best;
}

} // namespace

std::string unusedName(const Tree& root, const std::string& stem) {
    return unusedKey({root["conditions"], root["regions"], root["edge_groups"]}, stem);
}

std::vector<std::string> idsOf(const Outline& outline, const std::vector<int>& curves) {
    Names ids;
    ids.reserve(curves.size());
    for (const int c : curves)
        ids.push_back(outline.curves[c].id);
    return ids;
}

std::string addCondition(Tree& root, Preset preset, const Names& edges) {
    PresetValues usual = valuesOf(preset, root);
    std::string id = unusedName(root, usual.stem);
    usual.values.insert(usual.values.begin(), {{"type", usual.type}, {"edges", preset == Preset::Faces ? Tree() : id}});
    if (preset != Preset::Faces)
        root.set({"edge_groups", id}, Tree::texts(edges));
    root.set({"conditions", id}, Tree::table(usual.values));
    return id;
}

void removeCondition(Tree& root, const std::string& id) {
    const std::string group = root["conditions"][id]["edges"].text();
    root.set({"conditions", id}, {});
    if ((group == id || root["edge_groups"][group].items().empty()) && usersOf(root, group) == 0 &&
        root["throttling_path"]["bore"].text() != group)
        root.set({"edge_groups", group}, {});
}

void setConditionEdges(Tree& root, const std::string& id, const Names& edges) {
    std::string group = root["conditions"][id]["edges"].text();
    if (group.empty() || usersOf(root, group) + (root["throttling_path"]["bore"].text() == group ? 1 : 0) > 1) {
        group = root["edge_groups"][id].exists() ? unusedName(root, id) : id;
        root.set({"conditions", id, "edges"}, group);
    }
    root.set({"edge_groups", group}, Tree::texts(edges));
}

void dropSpentSymmetry(Tree& root) {
    for (const std::string& id : root["conditions"].keys())
        if (const Tree condition = root["conditions"][id];
            condition["type"] == "symmetry" && root["edge_groups"][condition["edges"].text()].items().empty())
            removeCondition(root, id);
}

void setBore(Tree& root, const Outline& outline, const std::vector<int>& curves) {
    std::string group = root["throttling_path"]["bore"].text();
    const Tree edges = Tree::texts(idsOf(outline, curves));
    if (group.empty() || (usersOf(root, group) > 0 && root["edge_groups"][group] != edges))
        group = unusedName(root, "bore");
    root.set({"edge_groups", group}, edges);
    root.set({"throttling_path", "bore"}, group);
    const std::optional<FittedCircle> bore = circleAlong(outline, curves);
    if (!bore || root["throttling_path"]["stroke_mm"].exists())
        return;
    const Point size = outline.box.high - outline.box.low;
    const Point offset = outline.box.centre() - bore->centre;
    constexpr double strokeOverRadius = 4.8; // As in the ready plates.
    root.set({"throttling_path", "direction_deg"},
             size.x >= size.y ? (offset.x >= 0 ? 0 : 180) : (offset.y >= 0 ? 90 : -90));
    root.set({"throttling_path", "stroke_mm"}, std::ceil(strokeOverRadius * bore->radius - 1e-6));
}

std::optional<LikelyStart> likelyStart(const Outline& outline) {
    if (outline.loops.empty())
        return std::nullopt;
    constexpr double roundEnough = 0.03;
    std::optional<LikelyStart> best = halfBore(outline);
    for (std::size_t loop = 1; loop < outline.loops.size(); ++loop)
        if (const auto circle = circleAlong(outline, outline.loops[loop]);
            circle && circle->misfit < roundEnough && (!best || circle->radius > best->circle.radius))
            best = {outline.loops[loop], outline.loops.front(), {}, *circle};
    return best;
}

void applyStart(Tree& root, const Outline& outline, const LikelyStart& start) {
    if (!root["gate"].exists())
        addCondition(root, Preset::Heating, idsOf(outline, start.bore));
    addCondition(root, Preset::Cooling, idsOf(outline, start.outer));
    if (!start.symmetry.empty())
        addCondition(root, Preset::Symmetry, idsOf(outline, start.symmetry));
    setBore(root, outline, start.bore);
}

} // namespace platecrack
