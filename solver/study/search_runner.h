// Conducts a search: it adds the runs of one design after another to its study, and then confirms the best.
#pragma once

#include "solver/study/search.h"
#include "solver/study/study_runner.h"

namespace platecrack {

/// As conductStudy(). A search that is continued finds the designs that it has run, and so goes the same way.
StudyRows conductSearch(Study& study, const StudyOptions& options, StudyObserver& observer);

} // namespace platecrack
