// Paints a sketch that is being edited: what is free, selected, in conflict or at fault.
#pragma once

#include "gui/common/drawing/annotations.h"
#include "gui/common/drawing/stress_painting.h"
#include "gui/pages/geometry/sketch_editor.h"
#include "solver/engine/mesh/triangulation.h"

namespace platecrack {

/// The mesh and the estimate may be null.
void paintSketch(const Sheet& sheet, const SketchEditor& editor, const std::vector<Annotation>& annotations,
                 const Triangulation* mesh, const StressEstimate* stress);

} // namespace platecrack
