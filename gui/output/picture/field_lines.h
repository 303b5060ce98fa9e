// The lines that a frame gives, in the pixels of a view: sides of triangles, isotherms and principal directions.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/output/picture/field_scene.h"

namespace platecrack {

QList<QLineF> meshLines(const FieldScene& scene, const Projection& view);

/// By temperature. Only those in sight are listed.
std::map<double, QList<QLineF>> isothermLines(const FieldScene& scene, const Projection& view);

struct PrincipalCrosses {
    QList<QLineF> tension;
    QList<QLineF> compression;
};

/// On an even grid. An arm grows with the root of its stress, so that small stresses still show their direction.
PrincipalCrosses principalCrosses(const FieldScene& scene, const Projection& view);

} // namespace platecrack
