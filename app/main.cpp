// The command line.
#include "app/commands.h"
#include "solver/support/errors.h"

#include <CLI/CLI.hpp>
#include <iostream>

namespace platecrack {
namespace {

int dispatch(int argc, char** argv) {
    CLI::App app("PlateCrack predicts where and when refractory plates crack under thermal shock.", "platecrack");
    app.set_version_flag("--version", "PlateCrack " PLATECRACK_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Exit codes: 0 done, 2 bad input, 3 the run failed, 130 interrupted.");
    std::string path;
    app.add_option("CASE_OR_RESULTS", path, "A case file or a results folder to open in the window");

    RunArguments running;
    CLI::App* run = app.add_subcommand("run", "Run a case and write its results to a folder");
    run->add_option("CASE", running.casePath, "The case file")->required();
    run->add_option("--out", running.folder, "The results folder; earlier results in it are replaced")
        ->required()
        ->type_name("DIR");
    run->add_option("--set", running.overrides, "Change a key of the case, as in parameters.bore_x=170")
        ->allow_extra_args(false)
        ->type_name("KEY=VALUE");
    run->add_option("--threads", running.threads, "By default one for each core, up to eight")
        ->check(CLI::Range(1, 256));

    ProbeArguments probing;
    CLI::App* probe = app.add_subcommand("probe", "Print one value of a field, interpolated in space and time");
    probe->add_option("DIR", probing.folder, "The results folder")->required();
    probe->add_option("--field", probing.field, "temperature, damage, plastic_strain, displacement_x, ...")
        ->required()
        ->type_name("NAME");
    probe->add_option("--at", probing.point, "The point, in mm")
        ->required()
        ->delimiter(',')
        ->expected(2)
        ->allow_extra_args(false)
        ->type_name("X,Y");
    probe->add_option("--time", probing.time, "In seconds")->required();

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Done : BadInput;
    }
    return run->parsed() ? runCommand(running) : probe->parsed() ? probeCommand(probing) : openCommand(path);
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
