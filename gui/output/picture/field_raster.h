// Paints the colours of a field into an image, with no OpenGL and no display. Any thread may call it.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/output/picture/field_scene.h"

#include <QImage>

namespace platecrack {

constexpr int colourShades = 1024;

/// Of the view's size times the density, and transparent beside the plate.
QImage fieldColours(const FieldScene& scene, const Projection& view, double density);

} // namespace platecrack
