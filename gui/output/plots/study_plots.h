// The first-crack time and the path clearance of a study, against one of its keys.
#pragma once

#include "gui/common/widgets/plot.h"
#include "gui/output/plots/viewed_study.h"

namespace platecrack {

enum class StudyMeasure { FirstCrack, PathClearance };

struct StudyPlot {
    PlotData data;
    std::map<std::size_t, Point> points; ///< By run.
};

/// A line joins the runs that differ in this key alone, if there are few such lines.
StudyPlot studyPlot(const ViewedStudy& study, std::size_t column, StudyMeasure measure);

} // namespace platecrack
