// About how long the runs of a study that have not ended will take.
#pragma once

#include "solver/study/tasks/study_options.h"

namespace platecrack {

/// By the mean of the finished runs, or by the rule of thumb until there is one. Empty if no run is left.
Text timeLeftOf(const Study& study, const StudyRows& rows, const StudyOptions& options);

} // namespace platecrack
