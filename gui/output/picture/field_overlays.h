// Paints the lines and labels that lie over the colours of a field.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/output/picture/field_scene.h"

namespace platecrack {

void paintOverlays(const Sheet& sheet, const FieldScene& scene);

/// Text on a patch of the paper's colour, so that it reads over any field. The alignment says which corner or side of
/// the patch lies at the anchor. It is kept within the sheet.
void paintChip(const Sheet& sheet, QPointF anchor, Qt::Alignment alignment, const QString& text);

/// In the lower right corner.
void paintScaleBar(const Sheet& sheet);

/// What the overlays mean, in one line.
QString keyToOverlays(const FieldScene& scene);

} // namespace platecrack
