// Paints what makes a scene look like a plate: the photograph under it, its fittings, its lost chips and its cracks.
#pragma once

#include "gui/output/picture/field_scene.h"

namespace platecrack {

void paintPhotograph(const Sheet& sheet, const Photograph& photograph);
void paintFittings(const Sheet& sheet, const FieldScene& scene);
/// Hatches what has spalled.
void paintSpalled(const Sheet& sheet, const FieldScene& scene);
void paintCrackStrokes(const Sheet& sheet, const FieldScene& scene);

} // namespace platecrack
