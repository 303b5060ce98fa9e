// An assessment in words, the same in the terminal, the window and the report.
#pragma once

#include "solver/results/words/verdict_text.h"
#include "solver/study/assessment/assessment.h"

namespace platecrack {

/// "The throttling path cracks in 9 of 12 plates. This covers the first 120 s."
Text oddsHeadline(const Assessment& assessment);
Texts oddsDetails(const Assessment& assessment);

/// Of the assessment's run: "Plate 3", or that it is the repetition.
Text plateName(const Study& study, std::size_t run);

} // namespace platecrack
