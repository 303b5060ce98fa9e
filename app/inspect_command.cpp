// platecrack inspect
#include "app/command.h"
#include "app/terminal.h"
#include "solver/exchange/drawings/drawing_file.h"
#include "solver/exchange/drawings/dxf_writer.h"
#include "solver/exchange/drawings/plate_import.h"
#include "solver/platform/files.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace platecrack {
namespace {

struct InspectArguments {
    std::string drawing;
    std::string unit;
    std::vector<std::string> layers;
    int part = 0;
    std::string gap = "0";
    bool skipsOpenLines = false;
    std::vector<std::string> loops;
    std::string scale;
    bool joinsPieces = false;
    bool skipsUnread = false;
    bool takesFlatSide = false;
    std::string dxf;
    bool asJson = false;
};

const std::vector<std::string> roleWords{"outline", "hole", "region", "nothing"};

LoopRoles rolesFrom(const std::vector<std::string>& assignments) {
    LoopRoles roles;
    for (const std::string& text : assignments) {
        const std::size_t equals = text.find('=');
        const double number = decimalIn(text.substr(0, equals)).value_or(0);
        const auto word = std::ranges::find(roleWords, text.substr(equals + 1));
        if (!(number >= 1 && number <= mostShapes) || number != std::round(number) || word == roleWords.end())
            throw InputError("--loop",
                             Text::tr("Write NUMBER=ROLE, such as 3=hole. The roles are: %1.").with(joined(roleWords)));
        roles[static_cast<std::size_t>(number) - 1] = static_cast<LoopRole>(word - roleWords.begin());
    }
    return roles;
}

ImportChoices choicesFrom(const InspectArguments& given) {
    ImportChoices choices{lengthUnitNamed(given.unit), std::nullopt,
                          static_cast<std::size_t>(std::max(0, given.part - 1)), decimalIn(given.gap).value_or(-1),
                          given.skipsOpenLines};
    if (!given.layers.empty())
        choices.layers = given.layers;
    if (!given.unit.empty() && !choices.unit) {
        std::vector<std::string> names;
        for (const LengthUnit& known : lengthUnits())
            names.push_back(known.name);
        throw InputError("--unit",
                         Text::tr("\"%1\" is not a unit. %2").with(given.unit, suggestion(given.unit, names)));
    }
    choices.roles = rolesFrom(given.loops);
    choices.joinsPieces = given.joinsPieces;
    choices.skipsUnread = given.skipsUnread;
    choices.takesFlatSide = given.takesFlatSide;
    if (!given.scale.empty())
        choices.scale = decimalIn(given.scale).value_or(0);
    if (choices.scale && !(*choices.scale >= 1e-6 && *choices.scale <= 1e6))
        throw InputError("--scale", Text::tr("Give the true size over the drawn one, such as 2 for a sheet at 1:2."));
    if (choices.gap < 0)
        throw InputError("--close-gaps", Text::tr("Give a width in mm, such as 0.1."));
    return choices;
}

constexpr std::size_t mostListed = 10;

Text listOfLoops(const ImportedPlate& plate) {
    Texts lines{
        Text::tr("Loops lie within a hole, as a bore does within the edge of a boss. Say what a loop is with --loop "
                 "NUMBER=ROLE, where the role is one of: %1. As it stands:")
            .with(joined(roleWords))};
    for (int i = 0; i < std::ssize(plate.loops) && lines.size() <= mostListed; ++i) {
        const Box& box = plate.loops[i].box;
        lines.push_back(Text::tr("  --loop %1=%2   %3 × %4 mm, at %5")
                            .with(i + 1, roleWords[static_cast<std::size_t>(plate.loops[i].role)],
                                  box.high.x - box.low.x, box.high.y - box.low.y, describe(box.centre())));
    }
    return joined(lines, "\n");
}

/// What stands in the way, and the options that settle it.
std::vector<Problem> obstaclesOf(const ImportedPlate& plate, const Drawing& drawing, const InspectArguments& given) {
    std::vector<Problem> problems = plate.problems;
    const auto add = [&](const Text& message) { problems.push_back({{}, message, drawing.source}); };
    if (plate.widestGap > 0)
        add(Text::tr("Give --close-gaps %1 to close such gaps.").with(plate.widestGap));
    if (plate.hasOpenLines)
        add(Text::tr("Give --skip-open to leave out the edges that do not close."));
    if (plate.hasSeams)
        add(Text::tr("Give --join to join the pieces."));
    if (plate.hasUnread)
        add(Text::tr("Give --skip-unread if they are no part of the plate."));
    if (plate.lacksSilhouette)
        add(Text::tr("Give --flat-face to take that face as the plate."));
    if (!plate.layerDoubt.empty())
        add(plate.layerDoubt);
    if ((!plate.problems.empty() || !plate.layerDoubt.empty()) && drawing.layers.size() > 1) {
        Texts names;
        for (const DrawingLayer& layer : drawing.layers)
            names.push_back(layer.name);
        add(Text::tr("Give --layer NAME for each layer to take. The layers are: %1.").with(joined(names)));
    }
    const auto namesOutline = [](const std::string& text) { return text.ends_with("=outline"); };
    if (plate.parts.size() > 1 && given.part == 0 && std::ranges::none_of(given.loops, namesOutline) &&
        (given.loops.empty() || plate.hasLoopsOutside())) {
        Texts lines{
            Text::tr("The drawing has %1 separate parts. Choose one with --part NUMBER:").with(plate.parts.size())};
        for (int i = 0; i < std::ssize(plate.parts) && lines.size() <= mostListed; ++i)
            lines.push_back(Text::tr("  --part %1   %2, at %3")
                                .with(i + 1, plate.parts[i].describe(), describe(plate.parts[i].box.centre())));
        add(joined(lines, "\n"));
        if (plate.hasIdleLoops())
            add(listOfLoops(plate));
    }
    if (!plate.scaleDoubt.empty())
        add(Text::tr("%1 Settle it with --scale %2 or --scale 1.").with(plate.scaleDoubt, plate.scale));
    if (!plate.unitDoubt.empty())
        add(Text::tr("%1 Settle it with --unit mm or --unit %2.")
                .with(plate.unitDoubt, plate.unit.millimetres == 1 ? "m" : plate.unit.name));
    return problems;
}

nlohmann::ordered_json reportOf(const ImportedPlate& plate) {
    const PartSummary& part = plate.taken;
    const auto rounded = [](double value) { return decimalIn(fmt::format("{:.9g}", value)).value_or(value); };
    nlohmann::ordered_json report{{"unit", plate.unit.name},
                                  {"width_mm", rounded(part.box.high.x - part.box.low.x)},
                                  {"height_mm", rounded(part.box.high.y - part.box.low.y)},
                                  {"holes", part.holes},
                                  {"area_mm2", rounded(plate.area)},
                                  {"edges", plate.curves.size()}};
    if (!plate.slits.empty())
        report["slits"] = plate.slits.size();
    if (plate.thickness)
        report["thickness_mm"] = *plate.thickness;
    if (plate.steps && !plate.steps->empty())
        report["region_thickness_mm"] = *plate.steps;
    for (const auto& region : plate.drawing.sketch.regionEdges)
        report["regions"].push_back(region.first);
    return report;
}

ExitCode inspect(const InspectArguments& given) {
    const ImportChoices choices = choicesFrom(given);
    const Drawing drawing = readDrawing(given.drawing);
    const ImportedPlate plate = importPlate(drawing, choices);
    for (const Text& note : plate.notes)
        fmt::print(stderr, "{}\n", note);
    if (const std::vector<Problem> obstacles = obstaclesOf(plate, drawing, given); !obstacles.empty())
        throw InputError(obstacles);
    if (std::error_code absent; std::filesystem::equivalent(given.dxf, given.drawing, absent))
        throw InputError("--dxf", Text::tr("This would replace the drawing itself. Give another name."));
    if (!given.dxf.empty())
        saveFile(given.dxf, toDxf(plate.drawing.sketch));
    nlohmann::ordered_json report = reportOf(plate);
    std::vector<std::string> groups;
    for (const auto& group : plate.drawing.groups)
        groups.push_back(group.first);
    if (given.asJson) {
        report["edge_groups"] = groups;
        fmt::print("{}\n", report.dump(2, ' ', false, nlohmann::json::error_handler_t::replace));
        return Done;
    }
    if (!groups.empty())
        report["edge_groups"] = joined(groups);
    for (const auto& entry : report.items())
        fmt::print("{}: {}\n", entry.key(),
                   entry.value().is_string() ? entry.value().get<std::string>() : entry.value().dump());
    return Done;
}

Command::Action declareInspect(CLI::App& app) {
    const auto given = std::make_shared<InspectArguments>();
    app.add_option("DRAWING", given->drawing, "DXF, STEP, IGES, BREP, Gmsh .msh or .geo, or a CSV list of points")
        ->required();
    app.add_option("--unit", given->unit, "The unit of the file's numbers: mm, cm, m, inch, ...")->type_name("UNIT");
    app.add_option("--layer", given->layers, "Take only this layer; may be repeated")
        ->allow_extra_args(false)
        ->type_name("NAME");
    app.add_option("--part", given->part, "Which of several parts; 1 is the largest")
        ->check(CLI::Range(1, static_cast<int>(mostShapes)))
        ->type_name("NUMBER");
    app.add_option("--close-gaps", given->gap, "Close gaps up to this width")->type_name("MM");
    app.add_flag("--skip-open", given->skipsOpenLines, "Leave out all edges that do not close into a loop");
    app.add_option("--loop", given->loops, "Make a loop the outline, a hole, a region or nothing; 1 is the largest")
        ->allow_extra_args(false)
        ->type_name("NUMBER=ROLE");
    app.add_option("--scale", given->scale, "The true size over the drawn one: 2 for a sheet at 1:2")
        ->type_name("FACTOR");
    app.add_flag("--join", given->joinsPieces, "Join pieces of a mesh or a model that only lie side by side");
    app.add_flag("--skip-unread", given->skipsUnread, "Leave out shapes that cannot be read, such as a DXF REGION");
    app.add_flag("--flat-face", given->takesFlatSide, "Take the largest flat face of a model that makes no solid");
    app.add_option("--dxf", given->dxf, "Write the outline as DXF, in mm")->type_name("FILE");
    app.add_flag("--json", given->asJson, "Print JSON");
    return [given] { return inspect(*given); };
}

const Command inspecting("inspect", "Print the unit, size, holes and area of the plate in a drawing", declareInspect);

} // namespace
} // namespace platecrack
