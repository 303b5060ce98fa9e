#include "solver/study/search/search.h"

namespace platecrack {
namespace {

bool isRaised(Goal goal) {
    return goal == Goal::Clearance || goal == Goal::FirstCrack;
}

/// A plate without a crack counts with its whole size as the clearance, and the end of the run as its first crack.
/// One that has fallen apart counts with its whole size as the opening and the length, however early its run ended.
double figureOf(const StudyRow& row, Goal goal) {
    const Verdict& verdict = row.verdict;
    if (verdict.fellApart && (goal == Goal::Opening || goal == Goal::LengthInPath))
        return row.solved->outline.box.diagonal();
    switch (goal) {
    case Goal::Opening:
        return verdict.openingInPath.value_or(0);
    case Goal::LengthInPath:
        return verdict.lengthInPath.value_or(0);
    case Goal::Clearance:
        return verdict.pathClearance.value_or(row.solved->outline.box.diagonal());
    case Goal::FirstCrack:
        return verdict.firstCrack.value_or(row.solved->plate.time.end);
    case Goal::CrackLoad:
        break;
    }
    return verdict.closest.value_or(ClosestCall()).load;
}

/// The figures of many plates are alike, such as no opening at all. A little of their gravity then leads on.
double scoreOf(const StudyRow& row, Goal goal) {
    const Verdict& verdict = row.verdict;
    const double size = row.solved->outline.box.diagonal();
    const double gravity = verdict.outcome < Verdict::Outcome::Cracked
                               ? figureOf(row, Goal::CrackLoad)
                               : 2 - verdict.pathClearance.value_or(0) / size + verdict.lengthInPath.value_or(0) / size;
    return figureOf(row, goal) * (isRaised(goal) ? -1 : 1) + 1e-4 * gravity;
}

void sumUp(TriedDesign& design, const StudyRows& rows, Goal goal) {
    const auto hasFinished = [&](std::size_t run) { return rows[run].state == StudyRow::State::Finished; };
    if (design.runs.empty() || !std::ranges::all_of(design.runs, hasFinished))
        return;
    double figure = 0;
    double score = 0;
    for (const std::size_t run : design.runs) {
        figure += figureOf(rows[run], goal);
        score += scoreOf(rows[run], goal);
    }
    design.figure = figure / static_cast<double>(design.runs.size());
    design.score = score / static_cast<double>(design.runs.size());
}

ConfirmedDesign confirmed(const TriedDesign& design, const StudyRows& rows) {
    StudyRows own;
    for (const std::size_t run : design.runs)
        own.push_back(rows[run]);
    own.emplace_back();
    ConfirmedDesign result{design, assess(own)};
    for (std::optional<std::size_t>* plate : {&result.odds.typical, &result.odds.worst})
        if (plate->has_value())
            *plate = design.runs[plate->value()];
    return result;
}

Search::Finding findingOf(Search& search, const StudyRows& rows) {
    using enum Search::Finding;
    if (!std::ranges::all_of(rows, &StudyRow::hasEnded))
        return Confirming;
    if (!search.best || !search.before.figure || !search.after.figure)
        return Failed;
    if (search.after.values == search.before.values)
        return NothingBetter;
    std::vector<double> gains;
    for (std::size_t i = 0; i < std::min(search.before.runs.size(), search.after.runs.size()); ++i)
        gains.push_back(
            (figureOf(rows[search.before.runs[i]], search.goal) - figureOf(rows[search.after.runs[i]], search.goal)) *
            (isRaised(search.goal) ? -1 : 1));
    if (!rows[search.before.runs.front()].verdict.isScattered) {
        constexpr double meshNoise = 0.01; // Another shape has another mesh.
        return gains.front() > meshNoise * std::abs(*search.before.figure) ? Better : Chance;
    }
    search.chance = chanceOfGains(gains);
    return *search.chance <= mostChance ? Better : Chance;
}

} // namespace

double chanceOfGains(const std::vector<double>& gains) {
    const std::size_t count = std::min<std::size_t>(gains.size(), 16);
    const std::size_t ways = std::size_t{1} << count;
    double asGood = 0;
    for (std::size_t turned = 0; turned < ways; ++turned) {
        double lost = 0;
        for (std::size_t i = 0; i < count; ++i)
            lost += ((turned >> i) & 1U) != 0 ? gains[i] : 0;
        asGood += lost <= 0 ? 1 : 0;
    }
    return asGood / static_cast<double>(ways);
}

Search searchOf(const Study& study, const StudyRows& rows) {
    Search search;
    search.goal = study.plan.search.value_or(SearchPlan()).goal;
    search.time = timeCoveredBy(rows);
    search.spoiltRuns = spoiltRunsAmong(rows);
    std::vector<TriedDesign> fresh;
    const std::size_t varied = study.plan.variations.size();
    for (std::size_t run = 0; run < rows.size(); ++run) {
        const DesignValues& all = study.design.runs[run];
        const DesignValues values(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(varied));
        std::vector<TriedDesign>& designs = numberOfValue(all[varied]) >= firstFreshSeed ? fresh : search.tried;
        if (designs.empty() || designs.back().values != values)
            designs.push_back({values});
        designs.back().runs.push_back(run);
    }
    for (std::vector<TriedDesign>* designs : {&search.tried, &fresh})
        for (TriedDesign& design : *designs)
            sumUp(design, rows, search.goal);
    for (std::size_t i = 0; i < search.tried.size(); ++i)
        if (search.tried[i].score && (!search.best || search.tried[i].score < search.tried[*search.best].score))
            search.best = i;
    if (fresh.empty())
        return search;
    search.before = confirmed(fresh.front(), rows);
    search.after = confirmed(fresh.back(), rows);
    search.finding = findingOf(search, rows);
    return search;
}

} // namespace platecrack
