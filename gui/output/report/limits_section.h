// The section with which a report ends: what the model leaves out, as far as that matters for this case.
#pragma once

#include "gui/output/picture/viewed_run.h"
#include "gui/output/report/report_text.h"

namespace platecrack {

void addLimitsSection(ReportText& report, const ViewedRun& run);

} // namespace platecrack
