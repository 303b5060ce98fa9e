// The section with which a report begins if the run's case has been assessed.
#pragma once

#include "gui/output/picture/viewed_run.h"
#include "gui/output/report/report_text.h"

namespace platecrack {

/// Adds nothing if there is no such assessment.
void addOddsSection(ReportText& report, const ViewedRun& run);

} // namespace platecrack
