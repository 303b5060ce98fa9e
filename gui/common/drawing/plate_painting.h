// Paints the plate itself: its face, its mesh, its mirror images and the marks of its faults.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "solver/case/model/case.h"
#include "solver/engine/mesh/triangulation.h"

namespace platecrack {

/// Nothing, unless the outline is closed.
void paintFace(const Sheet& sheet, const Outline& outline);
void paintEdges(const Sheet& sheet, const Outline& outline);
/// The parts of a symmetric plate that are not drawn, faintly.
void paintMirrorImages(const Sheet& sheet, const Outline& outline, const std::vector<MirrorLine>& mirrors);
/// Triangles too small to tell apart are left out.
void paintMesh(const Sheet& sheet, const Triangulation& mesh);
void paintMarks(const Sheet& sheet, const std::vector<Problem>& problems, const QColor& colour);

} // namespace platecrack
