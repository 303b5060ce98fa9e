// The geometry of single DXF entities.
#pragma once

#include "solver/exchange/drawings/drawing.h"
#include "solver/exchange/drawings/dxf_records.h"

namespace platecrack {

struct DxfEntity {
    DxfRecord record;
    std::vector<DxfRecord> vertices{}; ///< Of an old POLYLINE.
};

/// The entity's own coordinate system, which follows from its extrusion direction.
SpatialMap objectAxesOf(const DxfRecord& record);

/// In the coordinates of the entity's block. Nothing if it is not of a kind that makes edges. Throws InputError.
std::optional<std::vector<Shape>> shapesOf(const DxfEntity& entity);

} // namespace platecrack
