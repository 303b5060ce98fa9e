// What a search has found, from the rows of its study.
#pragma once

#include "solver/study/assessment/assessment.h"
#include "solver/study/store/design_space.h"

namespace platecrack {

/// A design with its runs, which differ in the seed.
struct TriedDesign {
    DesignValues values;
    std::vector<std::size_t> runs{};
    /// The means of the goal's figure, and of what is made least. Absent unless all its runs have finished.
    std::optional<double> figure{};
    std::optional<double> score{};
};

struct ConfirmedDesign : TriedDesign {
    Assessment odds{}; ///< It has no check of the mesh. Its typical and worst plates are runs of the study.
};

struct Search {
    enum class Finding { Searching, Confirming, Failed, NothingBetter, Chance, Better };

    Finding finding = Finding::Searching;
    Goal goal = Goal::Opening;
    std::vector<TriedDesign> tried;
    std::optional<std::size_t> best; ///< Among those tried.
    /// On fresh seeds. If the best design is the starting one, they are the same.
    ConfirmedDesign before;
    ConfirmedDesign after;
    /// How often chance alone would favour the best design this much. Absent if the case has no scatter.
    std::optional<double> chance;
    TimeCovered time;
    Texts spoiltRuns; ///< They count as failed.

    bool hasEnded() const { return finding > Finding::Confirming; }
};

/// A gain counts if chance would give it no more often than this.
constexpr double mostChance = 0.05;

/// The share of all the ways of signing the gains in which their sum is at least what it is.
double chanceOfGains(const std::vector<double>& gains);

/// The study is a search.
Search searchOf(const Study& study, const StudyRows& rows);

} // namespace platecrack
