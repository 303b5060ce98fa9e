#include "app/open_command.h"

#include "app/run_command.h"
#include "app/study_terminal.h"
#include "app/terminal.h"
#include "solver/exchange/drawings/drawing_file.h"
#include "solver/lab/material_file.h"
#include "solver/platform/child_process.h"
#include "solver/platform/installation.h"
#include "solver/platform/surroundings.h"
#include "solver/results/store/results_reader.h"
#include "solver/results/store/wholeness.h"
#include "solver/support/text.h"

#include <fmt/format.h>

namespace platecrack {

ExitCode openCommand(const std::string& path) {
    namespace fs = std::filesystem;
    const fs::path target = !path.empty() ? fs::path(path) : hasDisplay() ? firstCaseOfWindow() : firstCaseOfTerminal();
    if (hasDisplay())
        becomeProgram({windowProgram(), target});
    if (holdsStudy(target)) {
        const Study study = readStudy(target);
        printStudy(study, readRows(study));
        return Done;
    }
    if (fs::is_directory(target)) {
        checkWhole(target);
        printSummary(readJudgedSummary(target), target);
        return Done;
    }
    if (isDrawingFile(target))
        throw InputError(
            {}, Text::tr("There is no display on which to open the drawing. Use platecrack inspect to check it."),
            target.string());
    if (target.extension() == materialExtension)
        throw InputError({}, Text::tr("There is no display on which to open the material."), target.string());
    fmt::print(stderr, "There is no display, so {} runs in the terminal.\n", target.filename().string());
    return runCommand({target, "results" / target.stem()});
}

} // namespace platecrack
