// Paints a sketch that is being edited: what is free, selected, in conflict or at fault.
#pragma once

#include "gui/drawing/annotations.h"
#include "gui/sketch/sketch_editor.h"
#include "solver/mesh/triangulation.h"

namespace platecrack {

/// The mesh may be null.
void paintSketch(const Sheet& sheet, const SketchEditor& editor, const std::vector<Annotation>& annotations,
                 const Triangulation* mesh);

} // namespace platecrack
