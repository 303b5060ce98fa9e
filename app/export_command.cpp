// platecrack export. The Qt program does the work, so that the other commands need not load Qt.
#include "app/command.h"
#include "solver/platform/child_process.h"
#include "solver/platform/installation.h"

#include <CLI/CLI.hpp>

namespace platecrack {
namespace {

struct ExportOption {
    const char* name;
    const char* value;
    const char* help;
    bool repeats = false;
};

constexpr std::array<ExportOption, 18> exportOptions{
    {{"--field", "NAME",
      "plate, photograph, damage, temperature, ...; A+B for two halves; once for each of up to four views", true},
     {"--time", "T", "In seconds; the nearest step is taken. By default the end"},
     {"--size", "WxH", "In pixels; by default 1600x900, and 1280x720 for a video"},
     {"--limits", "LOW,HIGH", "Of the colours; or run, the default, or frame"},
     {"--show", "LIST", "Any of path, numbers, isotherms, directions and mesh, or none; by default path,numbers"},
     {"--deform", "FACTOR", "Show the deformed shape; auto chooses the factor"},
     {"--3d", "TURN,HEIGHT", "Show the first view in 3D, from these angles in degrees; or auto"},
     {"--region", "X,Y,X,Y", "Two corners of the part to show, in mm"},
     {"--compare", "DIR", "A second run to set beside the first"},
     {"--seconds", "S", "The length of a video; by default 12"},
     {"--plot", "NAME", "Plot a history: opening, opening_along, energy, crack_length, heat, reaction, step, ..."},
     {"--at", "X,Y", "Plot the field at this point against time; may be repeated", true},
     {"--line", "X,Y,X,Y", "Plot the field along this line"},
     {"--table", "NAME", "history, cracks, nodes or differences"},
     {"--title", "TEXT", "Of a report; by default that of the case"},
     {"--author", "TEXT", "Of a report"},
     {"--notes", "TEXT", "Of a report"},
     {"--logo", "IMAGE", "For the first page of a report"}}};

[[noreturn]] void handOver(const CLI::App& app) {
    std::vector<std::string> words{windowProgram(), "--export"};
    for (const CLI::Option* option : app.get_options())
        for (const std::string& value : option->results())
            words.insert(words.end(), {option->get_lnames().empty() ? "dir" : option->get_lnames().front(), value});
    becomeProgram(words);
}

Command::Action declareExport(CLI::App& app) {
    app.add_option("DIR")
        ->description("The results folder, a study, or an assessment for its typical plate")
        ->required();
    app.add_option("--to")
        ->description("Its ending says what to make: png, svg, mp4, pdf, html, csv, tsv or xlsx")
        ->required()
        ->type_name("FILE");
    for (const ExportOption& option : exportOptions)
        app.add_option(option.name)
            ->description(option.help)
            ->type_name(option.value)
            ->multi_option_policy(option.repeats ? CLI::MultiOptionPolicy::TakeAll : CLI::MultiOptionPolicy::Throw);
    return [&app]() -> ExitCode { handOver(app); };
}

const Command exporting("export", "Make a picture, plot, table, video or report of a run or a study", declareExport);

} // namespace
} // namespace platecrack
