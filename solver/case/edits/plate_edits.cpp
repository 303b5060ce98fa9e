#include "solver/case/edits/plate_edits.h"

#include "solver/case/edits/condition_edits.h"
#include "solver/case/edits/parameter_edits.h"
#include "solver/case/file/sketch_tree.h"
#include "solver/case/sketch/sketch_removal.h"

namespace platecrack {
namespace {

const Ids halfPoints{"short_corner", "short_shoulder", "long_shoulder", "long_corner"};
const Ids halfLines{"short_end", "short_face", "side", "long_face", "long_end"};
const Ids axisLines{"axis_left", "axis_right"};

std::string lower(const std::string& id) {
    return "lower_" + id;
}

void addLowerHalf(GroupedSketch& drawing) {
    Sketch& sketch = drawing.sketch;
    const auto image = [](const std::string& point) {
        return std::ranges::count(halfPoints, point) > 0 ? lower(point) : point;
    };
    for (const std::string& id : halfPoints) {
        const auto [x, y] = sketch.pointFormulas.at(id);
        sketch.points[lower(id)] = {sketch.points.at(id).x, -sketch.points.at(id).y};
        sketch.pointFormulas[lower(id)] = {x, y.empty() ? y : "-(" + y + ")"};
    }
    Ids copied = halfLines;
    for (const std::string& id : halfLines)
        sketch.lines[lower(id)] = {image(sketch.lines.at(id).from), image(sketch.lines.at(id).to)};
    for (const auto& [id, fillet] : std::map(sketch.fillets)) {
        if (image(fillet.corner) != fillet.corner) {
            sketch.fillets[lower(id)] = {image(fillet.corner), fillet.radius, fillet.formula};
            copied.push_back(id);
        }
    }
    const Sketch::Arc wall = sketch.arcs.at("bore_wall");
    sketch.arcs[lower("bore_wall")] = {wall.centre, wall.to, wall.from};
    copied.emplace_back("bore_wall");
    for (auto& [name, members] : drawing.groups)
        for (const std::string& id : copied)
            if (std::ranges::count(members, id) > 0)
                members.push_back(lower(id));
    eraseSelection(drawing, {{}, axisLines});
}

void removeLowerHalf(GroupedSketch& drawing) {
    Selection half{{}, {lower("bore_wall")}};
    for (const std::string& id : halfLines)
        half.edges.push_back(lower(id));
    eraseSelection(drawing, half);
    const Sketch::Arc wall = drawing.sketch.arcs.at("bore_wall");
    drawing.sketch.lines["axis_left"] = {wall.to, drawing.sketch.lines.at("short_end").from};
    drawing.sketch.lines["axis_right"] = {drawing.sketch.lines.at("long_end").to, wall.from};
}

} // namespace

bool followsTemplate(const Tree& root) {
    const Tree& sketch = root["sketch"];
    return std::ranges::all_of(std::array{"length", "half_width", "bore_x", "bore_radius"},
                               [&](const char* name) { return root["parameters"][name].exists(); }) &&
           std::ranges::all_of(halfPoints,
                               [&](const std::string& id) {
                                   return std::ranges::any_of(sketch["points"][id]["at_mm"].items(), &Tree::isText);
                               }) &&
           std::ranges::all_of(halfLines, [&](const std::string& id) { return sketch["lines"][id].exists(); }) &&
           sketch["arcs"]["bore_wall"].exists();
}

bool isFullPlate(const Tree& root) {
    return !root["sketch"]["lines"]["axis_left"].exists();
}

void setFullPlate(Tree& root, GroupedSketch drawing, bool full) {
    if (full == isFullPlate(root))
        return;
    if (full)
        addLowerHalf(drawing);
    else
        removeLowerHalf(drawing);
    writeSketch(root, drawing);
    if (full)
        dropSpentSymmetry(root);
    else
        addCondition(root, Preset::Symmetry, axisLines);
}

void replaceDrawing(Tree& root, const GroupedSketch& drawing) {
    const Tree before = root;
    root.set({"sketch"}, Tree::table());
    root.set({"mesh", "zones"}, {});
    writeSketch(root, drawing);
    for (const std::string& id : before["conditions"].keys())
        if (const Tree& edges = before["conditions"][id]["edges"];
            edges.exists() && !drawing.groups.contains(edges.text()))
            root.set({"conditions", id}, {});
    for (const std::string& id : before["regions"].keys())
        if (!drawing.groups.contains(before["regions"][id]["edges"].text()))
            root.set({"regions", id}, {});
    if (!drawing.groups.contains(root["throttling_path"]["bore"].text()))
        root.set({"throttling_path"}, {});
    for (const std::string& name : before["parameters"].keys())
        if (!usesOfParameter(before, name).empty() && usesOfParameter(root, name).empty())
            root.set({"parameters", name}, {});
}

} // namespace platecrack
