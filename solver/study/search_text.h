// A search in words, the same in the terminal, the window and the report.
#pragma once

#include "solver/results/store/verdict_text.h"
#include "solver/study/search.h"

namespace platecrack {

/// "Least crack opening in the throttling path"
std::string goalTitle(Goal goal);
/// "Opening in the path (mm)"
std::string figureTitle(Goal goal);

std::string searchHeadline(const Search& search, const NumberWriter& number = plainNumber);
std::vector<std::string> searchDetails(const Search& search, const NumberWriter& number = plainNumber);

} // namespace platecrack
