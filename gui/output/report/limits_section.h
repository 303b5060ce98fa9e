// The section with which a report ends: what the model leaves out, as far as that matters for this case.
#pragma once

#include "gui/output/picture/viewed_run.h"
#include "gui/output/report/report_text.h"

namespace platecrack {

/// The few that bear on this run's answer.
QStringList weightyLimits(const ViewedRun& run);

void addLimitsSection(ReportText& report, const ViewedRun& run);

} // namespace platecrack
