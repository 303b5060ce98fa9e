#include "solver/study/study_row.h"

#include "solver/platform/files.h"
#include "solver/results/store/run_verdict.h"
#include "solver/results/store/summary.h"
#include "solver/results/store/verdict_text.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

namespace platecrack {
namespace {

std::filesystem::path failureFile(const Study& study, std::size_t run) {
    return study.runFolder(run) / "failure.txt";
}

StudyRow finishedRow(const Case& plate, Summary summary) {
    Outline outline = buildOutline(plate.sketch);
    const Verdict verdict =
        needsJudging(summary) ? judgeRun(plate, outline, summary, signsKeptIn(summary)) : *summary.verdict;
    if (verdict.isDraft)
        summary.warnings.push_back(draftCaveat());
    StudyRow row{StudyRow::State::Finished, joined(summary.warnings, " "), true};
    row.verdict = verdict;
    row.cracks = std::move(summary.cracks);
    row.nodes = summary.nodes;
    row.warnings = std::move(summary.warnings);
    row.solved = std::make_shared<const RunPlate>(RunPlate{plate, std::move(outline)});
    return row;
}

} // namespace

StudyRow readRow(const Study& study, std::size_t run) {
    using enum StudyRow::State;
    if (!study.refusals[run].empty())
        return {Failed, study.refusals[run]};
    std::error_code error;
    try {
        Summary summary;
        if (std::filesystem::exists(study.runFolder(run) / "summary.json", error))
            summary = readSummary(study.runFolder(run));
        const bool hasFrames = !summary.frames.empty();
        if (summary.status == RunStatus::Finished)
            return finishedRow(study.caseOf(run).plate, std::move(summary));
        if (summary.status == RunStatus::Failed)
            return {Failed, summary.message, hasFrames};
        if (std::filesystem::exists(failureFile(study, run), error))
            return {Failed, std::string(withoutMargins(readTextFile(failureFile(study, run), 100'000))), hasFrames};
        return {Waiting, {}, hasFrames};
    } catch (const InputError& fault) {
        return {Failed, reasonOf(fault)};
    }
}

StudyRows readRows(const Study& study) {
    StudyRows rows;
    for (std::size_t run = 0; run < study.size(); ++run)
        rows.push_back(readRow(study, run));
    return rows;
}

std::size_t countOf(const StudyRows& rows, StudyRow::State state) {
    return std::ranges::count(rows, state, &StudyRow::state);
}

std::size_t countUnclear(const StudyRows& rows, const std::vector<std::size_t>& runs) {
    return std::ranges::count_if(runs, [&](std::size_t run) {
        const StudyRow& row = rows[run];
        return row.state == StudyRow::State::Finished && row.cracks.empty() && !row.verdict.isAllClear();
    });
}

void recordFailure(const Study& study, std::size_t run, const std::string& reason) {
    makeFolder(study.runFolder(run)); // Writing reports a failure.
    replaceFileDurably(failureFile(study, run), fromCodePage(reason) + '\n');
}

void forgetFailure(const Study& study, std::size_t run) {
    std::error_code error;
    std::filesystem::remove(failureFile(study, run), error);
    // A run that was ended from outside, as at a time limit, keeps its summary and so its checkpoint.
    if (readRow(study, run).state == StudyRow::State::Failed)
        replaceFileDurably(study.runFolder(run) / "summary.json", toJson(Summary()));
}

} // namespace platecrack
