// How much of a plate's service some runs cover. A crack may still come after they end.
#pragma once

#include "solver/study/store/study_row.h"

namespace platecrack {

/// Of the runs that finished; in s.
struct TimeCovered {
    double least = 0;
    double most = 0;         ///< Zero if none has.
    double service = 0;      ///< The length of all heats; zero without phases.
    bool isCutShort = false; ///< A run ends before its last heat does.
};

TimeCovered timeCoveredBy(const StudyRows& rows);

/// The headline, and then such as "This covers only the first 60 s of a service of 22800 s."
Text withTimeCovered(const Text& headline, const TimeCovered& time);

} // namespace platecrack
