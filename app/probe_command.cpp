#include "app/commands.h"
#include "solver/io/results_reader.h"

#include <fmt/format.h>

namespace platecrack {

ExitCode probeCommand(const ProbeArguments& arguments) {
    const Point point{arguments.point.at(0), arguments.point.at(1)};
    fmt::print("{:.7g}\n", probe(arguments.folder, arguments.field, point, arguments.time));
    return Done;
}

} // namespace platecrack
