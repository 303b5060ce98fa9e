// The section of a report on the case's materials: their tables, plots, constants and yield surfaces.
#pragma once

#include "gui/output/report/report_text.h"
#include "solver/case/model/case.h"

namespace platecrack {

void addMaterialSections(ReportText& report, const Case& plate);

} // namespace platecrack
