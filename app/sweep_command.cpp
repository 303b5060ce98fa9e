// platecrack sweep: a study of many runs.
#include "app/command.h"
#include "app/study_terminal.h"
#include "solver/platform/stop_signals.h"
#include "solver/study/study_table.h"
#include "solver/support/text.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace platecrack {
namespace {

struct SweepArguments {
    std::string source;
    std::string folder;
    std::vector<std::string> overrides;
    std::vector<std::string> variations;
    StudyPlan plan;
    StudyOptions options;
    std::string frames = "all";
    int task = 0;
    int threads = 1;
};

Study studyOf(SweepArguments given, const std::stop_token& stop) {
    if (std::error_code error; std::filesystem::is_directory(given.source, error)) {
        if (!given.folder.empty() || !given.overrides.empty() || !given.variations.empty() || given.plan.seeds > 0 ||
            given.plan.samples > 0)
            throw InputError({},
                             Text::tr("A study's folder has its own case and plan. Give it alone to continue it, or "
                                      "give a case file for a new study."),
                             given.source);
        return readStudy(given.source);
    }
    if (given.folder.empty() || given.task > 0)
        throw InputError({},
                         given.task > 0 ? Text::tr("--task needs the folder of a study in place of the case.")
                                        : Text::tr("Say where the study goes, with --out DIR."),
                         given.source);
    for (const std::string& variation : given.variations)
        given.plan.variations.push_back(Variation::parse(variation));
    return placeStudy(planStudy(readCase(given.source, given.overrides), given.plan, stop), given.folder);
}

ExitCode doTask(const Study& study, const SweepArguments& given) {
    if (static_cast<std::size_t>(given.task) > study.size())
        throw InputError({},
                         Text::tr("There is no run %1. Choose one from 1 to %2.")
                             .with(given.task, static_cast<double>(study.size())),
                         given.source);
    const RunStatus status =
        performTask(study, given.task - 1, {given.threads, given.options.lastFrameOnly, given.options.stop});
    if (status == RunStatus::Failed)
        fmt::print(stderr, "{}\n", readRow(study, given.task - 1).message);
    if (status != RunStatus::Stopped)
        fmt::print("{}\n", taskEndLine);
    return status == RunStatus::Finished ? Done : status == RunStatus::Stopped ? RunInterrupted : RunFailed;
}

ExitCode conduct(const Study& study, const StudyOptions& options) {
    for (const std::string& doubt : study.doubts)
        fmt::print(stderr, "Warning: {}\n", doubt);
    StudyLog log(study);
    const StudyRows rows = conductStudy(study, options, log);
    printStudy(study, rows);
    const bool anyFinished = countOf(rows, StudyRow::State::Finished) > 0;
    if (anyFinished && !options.stop.stop_requested())
        drawStudyPictures(study, options.stop);
    if (std::ranges::all_of(rows, &StudyRow::hasEnded))
        return anyFinished ? Done : RunFailed;
    fmt::print(stderr, "The same command continues the study.\n");
    return options.wait || options.stop.stop_requested() ? RunInterrupted : Done;
}

ExitCode sweep(SweepArguments given) {
    const std::stop_source stop;
    const std::jthread watcher = watchForSignals(stop);
    given.options.stop = stop.get_token();
    given.options.lastFrameOnly = given.frames == "last";
    try {
        const Study study = studyOf(given, stop.get_token());
        return given.task > 0 ? doTask(study, given) : conduct(study, given.options);
    } catch (const Interrupted&) {
        return RunInterrupted;
    }
}

Command::Action declareSweep(CLI::App& app) {
    const auto given = std::make_shared<SweepArguments>();
    const auto repeated = [&](const char* name, std::vector<std::string>& words, const char* type, const char* help) {
        return app.add_option(name, words, help)->allow_extra_args(false)->type_name(type);
    };
    const auto count = [&](const char* name, int& number, int most, const char* help) {
        return app.add_option(name, number, help)->check(CLI::Range(1, most).description(""))->type_name("N");
    };
    app.add_option("CASE", given->source, "The case file, or the folder of a study to continue")->required();
    app.add_option("--out", given->folder, "The study's folder; the same study in it is continued")->type_name("DIR");
    repeated("--vary", given->variations, "KEY=VALUES",
             "A list A,B,C; a range FROM:TO:COUNT; or FROM:TO with --samples. At most 1000 runs in all");
    count("--samples", given->plan.samples, mostStudyRuns, "Points of a Latin hypercube over the keys with FROM:TO");
    app.add_option("--sample-seed", given->plan.sampleSeed, "Gives another hypercube")->type_name("N");
    count("--seeds", given->plan.seeds, mostStudyRuns, "Repeat with the scatter seeds 1 to N, and map the cracks");
    repeated("--set", given->overrides, "KEY=VALUE", "Change a key in every run, as in solver.quality=draft");
    CLI::Option* jobs = count("--jobs", given->options.jobs, 256, "Runs at once; by default one for each core");
    CLI::Option* slurm = app.add_flag("--slurm", given->options.slurm, "Run on Slurm as a job array, and collect it");
    slurm->excludes(jobs);
    repeated("--sbatch", given->options.slurmOptions, "OPTION", "For sbatch, as in --sbatch=--time=30")->needs(slurm);
    app.add_flag_callback(
           "--no-wait", [given] { given->options.wait = false; }, "Submit or collect what is there, and return")
        ->needs(slurm);
    app.add_flag("--retry", given->options.retry, "Do the failed runs again");
    app.add_option("--frames", given->frames, "The frames to keep of each run")->check(CLI::IsMember({"all", "last"}));
    CLI::Option* task = count("--task", given->task, mostStudyRuns, "Do only this run, as a study's own jobs do");
    count("--threads", given->threads, mostTaskThreads, "Of that one run")->needs(task);
    return [given] { return sweep(*given); };
}

const Command sweeping("sweep", "Run a case with many values, and compare the cracks", declareSweep);

} // namespace
} // namespace platecrack
