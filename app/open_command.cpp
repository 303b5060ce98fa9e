#include "app/open_command.h"

#include "app/run_command.h"
#include "app/study_terminal.h"
#include "app/terminal.h"
#include "solver/exchange/drawings/drawing_file.h"
#include "solver/platform/installation.h"
#include "solver/results/store/results_reader.h"
#include "solver/support/text.h"

#include <cstdlib>
#include <fmt/format.h>
#include <unistd.h>

namespace platecrack {
namespace {

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY"}, [](const char* name) {
        const char* value = std::getenv(name);
        return value != nullptr && *value != '\0';
    });
}

} // namespace

ExitCode openCommand(const std::string& path) {
    namespace fs = std::filesystem;
    const fs::path target = !path.empty() ? fs::path(path) : hasDisplay() ? firstCaseOfWindow() : firstCaseOfTerminal();
    if (hasDisplay()) {
        // The window is a program of its own, so that the other commands need not load Qt and VTK.
        const fs::path window = programFolder() / "platecrack-window";
        execl(window.c_str(), window.c_str(), target.c_str(), nullptr);
        throw std::system_error(errno, std::generic_category(), window.string());
    }
    if (holdsStudy(target)) {
        const Study study = readStudy(target);
        printStudy(study, readRows(study));
        return Done;
    }
    if (fs::is_directory(target)) {
        printSummary(readJudgedSummary(target), target);
        return Done;
    }
    if (isDrawingFile(target))
        throw InputError(
            {}, Text::tr("There is no display on which to open the drawing. Use platecrack inspect to check it."),
            target.string());
    fmt::print(stderr, "There is no display, so {} runs in the terminal.\n", target.filename().string());
    return runCommand({target, "results" / target.stem()});
}

} // namespace platecrack
