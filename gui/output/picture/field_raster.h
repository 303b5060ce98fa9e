// Paints the colours of a field into an image, with no OpenGL and no display. Any thread may call it.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/output/picture/field_scene.h"

#include <QImage>

namespace platecrack {

constexpr int colourShades = 1024;

/// Of the view's size times the density, and transparent beside the plate.
QImage fieldColours(const FieldScene& scene, const Projection& view, double density);

/// The whole plate with its mirror images, fitted to the size, transparent beside it and without any text.
/// The layer may name any field of the frame, also one that the caller has put there.
QImage fieldThumbnail(const FramePointer& frame, const PlateShape& shape, const FieldLayer& layer, QSize size);

} // namespace platecrack
