// The section of a report on the case's materials: their tables, plots, constants and yield surfaces.
#pragma once

#include "gui/report/report_text.h"
#include "solver/model/case.h"

namespace platecrack {

void addMaterialSections(ReportText& report, const Case& plate);

} // namespace platecrack
