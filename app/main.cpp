// The command line.
#include "app/open_command.h"
#include "solver/platform/child_process.h"
#include "solver/platform/installation.h"
#include "solver/support/errors.h"

#include <CLI/CLI.hpp>
#include <iostream>

namespace platecrack {
namespace {

int dispatch(int argc, char** argv) {
    // The Qt program reads the options of export and does its work, so that the other commands need not load Qt.
    if (argc > 1 && std::string_view(argv[1]) == "export") {
        std::vector<std::string> words{windowProgram(), "--export"};
        words.insert(words.end(), argv + 2, argv + argc);
        becomeProgram(words);
    }
    CLI::App app("PlateCrack predicts where and when refractory plates crack under thermal shock.", "platecrack");
    app.set_version_flag("--version", "PlateCrack " PLATECRACK_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Exit codes: 0 done, 2 bad input, 3 the run failed, 130 interrupted.");
    std::string path;
    app.add_option("CASE_OR_RESULTS", path,
                   "A case file, a material, a drawing or a results folder to open in the window");

    std::map<const CLI::App*, Command::Action> actions;
    for (const auto& [name, command] : Command::all()) {
        CLI::App* options = app.add_subcommand(name, command->help);
        actions[options] = command->declare(*options);
    }
    app.add_subcommand("export", exportHelp);

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Done : BadInput;
    }
    if (app.got_subcommand("export"))
        throw InputError("export", "Write the command first, and the results folder after it.");
    return app.get_subcommands().empty() ? openCommand(path) : actions.at(app.get_subcommands().front())();
}

} // namespace
} // namespace platecrack

int main(int argc, char** argv) {
    try {
        return platecrack::dispatch(argc, argv);
    } catch (const platecrack::InputError& error) {
        std::cerr << error.what() << '\n';
        return platecrack::BadInput;
    } catch (const std::exception& error) {
        std::cerr << "platecrack: " << error.what() << '\n';
        return platecrack::RunFailed;
    }
}
