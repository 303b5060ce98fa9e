// platecrack probe
#include "app/command.h"
#include "solver/results/store/results_reader.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace platecrack {
namespace {

struct ProbeArguments {
    std::string folder;
    std::string field;
    std::vector<double> point;
    double time = 0;
    std::optional<double> depth;
};

Command::Action declareProbe(CLI::App& app) {
    const auto given = std::make_shared<ProbeArguments>();
    app.add_option("DIR", given->folder, "The results folder")->required();
    app.add_option("--field", given->field,
                   "temperature, damage, plastic_strain, stress_yy, solid_stress_yy, warp, ...")
        ->required()
        ->type_name("NAME");
    app.add_option("--at", given->point, "The point, in mm")
        ->required()
        ->delimiter(',')
        ->expected(2)
        ->allow_extra_args(false)
        ->type_name("X,Y");
    app.add_option("--time", given->time, "In seconds")->required();
    app.add_option("--depth", given->depth,
                   "From the sliding face. Without it, temperature is the mean through the thickness")
        ->type_name("MM");
    return [given] {
        const Point point{given->point.at(0), given->point.at(1)};
        fmt::print("{:.7g}\n", probe(given->folder, given->field, point, given->time, given->depth));
        return Done;
    };
}

const Command probing("probe", "Print one value of a field, interpolated in space and time", declareProbe);

} // namespace
} // namespace platecrack
