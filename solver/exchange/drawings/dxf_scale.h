// The scale of a DXF sheet, as its dimensions tell it.
#pragma once

#include "solver/exchange/drawings/dxf_sections.h"

namespace platecrack {

/// What most of the dimensions show for one unit of length. It is 1 if they only convert to another unit.
double dimensionScaleOf(const DxfSections& sections);

} // namespace platecrack
