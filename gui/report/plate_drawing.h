// The dimensioned drawing of a case, with its conditions, its throttling path and a key to them.
#pragma once

#include "gui/report/report_text.h"
#include "solver/model/case.h"

namespace platecrack {

ReportFigure plateDrawing(const Case& plate, const Outline& outline);

} // namespace platecrack
