#include "solver/study/assessment/assessment.h"

#include "solver/case/model/origins.h"
#include "solver/study/assessment/binomial_interval.h"

namespace platecrack {
namespace {

Odds oddsOf(int count, int undecided, const Assessment& assessment) {
    const int ended = assessment.plates + assessment.failed;
    return {count, 1.0 * count / assessment.plates, leastShare(count, ended),
            greatestShare(count + undecided + assessment.failed, ended), undecided};
}

std::optional<Spread> spreadOf(std::vector<double> values) {
    if (values.empty())
        return std::nullopt;
    std::ranges::sort(values);
    return Spread{static_cast<int>(values.size()), values.front(),
                  (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2, values.back()};
}

auto gravityOf(const Verdict& verdict) {
    return std::tuple(verdict.outcome, verdict.openingInPath, verdict.lengthInPath,
                      -verdict.pathClearance.value_or(infinity), -verdict.firstCrack.value_or(infinity),
                      verdict.closest.value_or(ClosestCall()).load);
}

MeshCheck meshCheckOf(const StudyRow& usual, const StudyRow& finer) {
    using enum MeshCheck::State;
    if (usual.state == StudyRow::State::Failed || finer.state == StudyRow::State::Failed)
        return {Failed};
    if (!usual.hasEnded() || !finer.hasEnded())
        return {Waiting};
    return {usual.verdict.outcome == finer.verdict.outcome ? Held : Moved, usual.verdict, finer.verdict};
}

void countPlates(Assessment& assessment, const StudyRows& rows, const std::vector<std::size_t>& finished) {
    using enum Verdict::Outcome;
    const auto reaching = [&](Verdict::Outcome outcome) {
        const auto reaches = [&](std::size_t run) { return rows[run].verdict.outcome >= outcome; };
        return static_cast<int>(std::ranges::count_if(finished, reaches));
    };
    const Verdict& any = rows[finished.front()].verdict;
    const auto oddsOfPath = [&](Verdict::Outcome outcome) {
        return oddsOf(reaching(outcome), any.isDraft ? reaching(Cracked) - reaching(outcome) : 0, assessment);
    };
    assessment.cracked = oddsOf(reaching(Cracked), 0, assessment);
    assessment.damaged = reaching(Damaged) - reaching(Cracked);
    if (any.lengthInPath) {
        assessment.pathCracked = oddsOfPath(PathCracked);
        assessment.pathLinked = oddsOfPath(PathLinked);
    }
    std::vector<double> onsets;
    std::vector<double> openings;
    for (const std::size_t run : finished) {
        const Verdict& verdict = rows[run].verdict;
        if (verdict.firstCrack)
            onsets.push_back(*verdict.firstCrack);
        if (verdict.openingInPath && verdict.outcome >= PathCracked)
            openings.push_back(*verdict.openingInPath);
        assessment.nearMisses += verdict.nearMisses.empty() ? 0 : 1;
        assessment.harmedByMounting += verdict.mountingDamage ? 1 : 0;
        assessment.reservations.include(verdict.reservations);
    }
    assessment.firstCrack = spreadOf(onsets);
    assessment.openingInPath = spreadOf(openings);
}

} // namespace

bool Assessment::isAllClear() const {
    return plates == planned && cracked && cracked->count + damaged + nearMisses + harmedByMounting == 0 &&
           !reservations.any() && !isUnloaded && !time.isCutShort && !lengthScaleLimit && meshCheck.finer.isAllClear();
}

Assessment assess(const StudyRows& rows) {
    Assessment assessment;
    assessment.planned = static_cast<int>(rows.size()) - 1;
    assessment.meshCheck = meshCheckOf(rows.front(), rows.back());
    assessment.time = timeCoveredBy(rows);
    assessment.spoiltRuns = spoiltRunsAmong(rows);
    std::vector<std::size_t> finished;
    for (std::size_t run = 0; run + 1 < rows.size(); ++run) {
        if (rows[run].state == StudyRow::State::Finished)
            finished.push_back(run);
        assessment.failed += rows[run].state == StudyRow::State::Failed ? 1 : 0;
    }
    assessment.plates = static_cast<int>(finished.size());
    if (finished.empty())
        return assessment;
    countPlates(assessment, rows, finished);
    std::ranges::stable_sort(finished, {}, [&](std::size_t run) { return gravityOf(rows[run].verdict); });
    assessment.typical = finished[finished.size() / 2];
    assessment.worst = finished.back();
    // These follow from the case, and so are the same for all plates.
    const StudyRow& any = rows[finished.front()];
    assessment.illustrative = any.solved ? illustrativeTraits(any.solved->plate) : any.verdict.illustrative;
    assessment.isDraft = any.verdict.isDraft;
    assessment.isUnloaded = any.verdict.isUnloaded;
    assessment.lengthScaleLimit = any.verdict.lengthScaleLimit;
    assessment.isMirrored = any.solved && !mirrorLines(any.solved->plate, any.solved->outline).empty();
    return assessment;
}

} // namespace platecrack
