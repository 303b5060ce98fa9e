// A horizontal bar of a field's colours, with round numbers below it.
#pragma once

#include "gui/output/picture/field_scene.h"

class QFontMetricsF;
class QPainter;
class QRectF;

namespace platecrack {

double legendHeight(const QFontMetricsF& font);
/// In the painter's font and pen.
void paintLegend(QPainter& painter, const QRectF& area, const FieldLayer& layer);

} // namespace platecrack
