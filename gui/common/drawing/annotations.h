// The dimensions and the constraint badges of a sketch, laid out for one scale.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "solver/case/file/toml_tree.h"
#include "solver/case/model/sketch_curves.h"

namespace platecrack {

struct Annotation {
    std::string id; ///< Of a constraint, or of the fillet or circle whose radius this is.
    bool isConstraint = true;
    KeyPath valueKey{}; ///< Empty for a badge.
    QString text{};
    QString help{};
    QRectF box{};
    QList<QPolygonF> lines{};
    QList<QLineF> arrows{}; ///< From the tail to the tip; only the head is drawn.
    Point growth{};         ///< What the value gains for each mm that the label is dragged along x and along y.
};

/// For a finished drawing: its lines, and the pixels beside them that its symbols take.
struct Keepout {
    std::vector<std::vector<Point>> lines;
    double clearance = 0;
};

/// Dimensions stay near what they measure, and pass round bores. With a keepout, they stand outside all of it.
std::vector<Annotation> layOutAnnotations(const Sketch& sketch, const SketchCurves& curves, const Projection& view,
                                          const QFontMetricsF& font, bool withBadges, const Keepout& keepout = {});
void paintAnnotation(const Sheet& sheet, const Annotation& annotation, const QColor& colour);

QString titleOf(Sketch::Constraint::Kind kind);

} // namespace platecrack
