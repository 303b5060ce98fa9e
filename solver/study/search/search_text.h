// A search in words, the same in the terminal, the window and the report.
#pragma once

#include "solver/results/words/verdict_text.h"
#include "solver/study/search/search.h"

namespace platecrack {

/// "Least crack opening in the throttling path"
Text goalTitle(Goal goal);
/// "Opening in the path (mm)"
Text figureTitle(Goal goal);

Text searchHeadline(const Search& search);
Texts searchDetails(const Search& search);

} // namespace platecrack
