// What an answer rests on, in a few lines for the front page of a report.
#pragma once

#include "gui/output/picture/viewed_run.h"
#include "gui/output/report/report_text.h"

namespace platecrack {

/// With odds, the scatter needs no remark.
void addBasisSection(ReportText& report, const ViewedRun& run, bool hasOdds, bool hasWarnings);

} // namespace platecrack
