// An assessment in words, the same in the terminal, the window and the report.
#pragma once

#include "solver/results/store/verdict_text.h"
#include "solver/study/assessment.h"

namespace platecrack {

/// "The throttling path cracks in 9 of 12 plates. This covers the first 120 s."
std::string oddsHeadline(const Assessment& assessment, const NumberWriter& number = plainNumber);
std::vector<std::string> oddsDetails(const Assessment& assessment, const NumberWriter& number = plainNumber);

/// Of the assessment's run: "Plate 3", or that it is the repetition.
std::string plateName(const Study& study, std::size_t run);

} // namespace platecrack
