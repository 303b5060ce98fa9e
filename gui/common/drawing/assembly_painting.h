// The parts that are not the plate's own material: regions and the band.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "solver/case/model/case.h"

namespace platecrack {

inline const QColor regionColour(0xC98A2B);
inline const QColor bandColour(0x6F8FAF);

/// Hatched, where they lie in the plate.
void paintRegions(const Sheet& sheet, const Outline& outline);
void paintBand(const Sheet& sheet, const Case& plate, const Outline& outline);

} // namespace platecrack
