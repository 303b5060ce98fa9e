// Gives a flat scene its body: the gaps of its cracks, its rim, and the walls below that.
#pragma once

#include "gui/output/picture/field_scene.h"

namespace platecrack {

/// Drops from a displaced mesh the broken triangles that a crack has pulled apart.
void openCracks(Triangulation& displaced, const Frame& atRest, double leastDamage);

/// Pairs of nodes with no triangle on their right.
using FreeSides = std::vector<std::pair<int, int>>;
FreeSides freeSidesOf(const Triangulation& mesh);

/// Of the scene's frame, on all its mirror images.
std::vector<RimPoint> rimOf(const FieldScene& scene, const FreeSides& sides, const Frame& atRest);

/// Under the sides and the fittings of a scene that has an eye.
std::vector<Wall> wallsOf(const FieldScene& scene, const FreeSides& sides, const Frame& atRest, double leastDamage);

} // namespace platecrack
