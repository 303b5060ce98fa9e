// A report on a study or a search.
#pragma once

#include "gui/output/plots/viewed_study.h"
#include "gui/output/report/report.h"

namespace platecrack {

/// Throws InputError if no run has finished.
ReportText reportOnStudy(const ViewedStudy& study, const ReportOptions& options);

} // namespace platecrack
