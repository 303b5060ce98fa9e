// The dimensioned drawing of a case, with its conditions, its throttling path and a key to them.
#pragma once

#include "gui/common/drawing/annotations.h"
#include "gui/output/report/report_text.h"
#include "solver/case/model/case.h"

namespace platecrack {

struct DimensionedView {
    Projection view;
    std::vector<Annotation> dimensions{};
    double height = 0; ///< That it all takes.
};

/// The whole plate, as large as the room allows with its symbols and dimensions round it.
DimensionedView dimensionedView(const Case& plate, const Outline& outline, QSizeF room);

ReportFigure plateDrawing(const Case& plate, const Outline& outline);

} // namespace platecrack
