// Paints an estimate of the stress in bands. Its scale is fixed, so that two designs can be compared by eye.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "solver/engine/simulation/stress_estimate.h"

namespace platecrack {

/// Within the outline, which may since have moved.
void paintStress(const Sheet& sheet, const StressEstimate& estimate, const Outline& outline);
/// Where it would first crack, or else where it comes nearest.
void paintStressMark(const Sheet& sheet, const StressEstimate& estimate);
void paintStressKey(QPainter& painter, const QRectF& area, const Inks& inks);

} // namespace platecrack
