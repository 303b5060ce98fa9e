// The sections of a report that say what was computed. Their tables follow the case's file, so they show any key of it.
#pragma once

#include "gui/output/picture/viewed_run.h"
#include "gui/output/report/report_text.h"

namespace platecrack {

/// The drawing, the parameters, the conditions, and whatever else the case has under ids.
void addPlateSection(ReportText& report, const ViewedRun& run);
void addSettingsSection(ReportText& report, const ViewedRun& run);

} // namespace platecrack
