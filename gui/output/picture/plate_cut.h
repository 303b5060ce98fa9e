// Cuts a 3D view open along the throttling path.
#pragma once

#include "gui/output/picture/field_scene.h"

namespace platecrack {

/// Without a path, it runs along x through the middle of the plate.
Cut cutFor(const PlateShape& shape, const Eye& eye);

/// Without the mirror images that the cut takes away.
std::shared_ptr<const PlateShape> cutShape(const PlateShape& shape, const Cut& cut);

/// The frame's nodes keep their numbers, and those on the cut follow them.
FramePointer cutFrame(const Frame& frame, const Placement& placement, const Cut& cut);

} // namespace platecrack
