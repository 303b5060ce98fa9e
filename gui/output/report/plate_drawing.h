// The dimensioned drawing of a case, with its conditions, its throttling path and a key to them.
#pragma once

#include "gui/output/report/report_text.h"
#include "solver/case/model/case.h"

namespace platecrack {

ReportFigure plateDrawing(const Case& plate, const Outline& outline);

} // namespace platecrack
