// What a drawing of the plate is painted on: a painter, the scale, and colours that suit the background.
#pragma once

#include "solver/case/model/curve.h"

#include <QPainter>
#include <QPalette>

namespace platecrack {

/// From mm, with y up, to pixels.
struct Projection {
    Point centre;
    double scale = 1; ///< Pixels for each mm.
    QSizeF size;
    /// What a step on the plate's top face counts to the right and upward. They differ from x and y in a 3D view.
    Point right{1, 0};
    Point up{0, 1};

    static Projection fitting(const Box& box, QSizeF size, double margin);

    QPointF pixel(Point point) const {
        return {size.width() / 2 + dot(point - centre, right) * scale,
                size.height() / 2 - dot(point - centre, up) * scale};
    }
    Point point(QPointF pixel) const {
        return centre + right * ((pixel.x() - size.width() / 2) / scale) +
               up * ((size.height() / 2 - pixel.y()) / (scale * dot(up, up)));
    }
    /// What a step out of the plate's plane counts upward.
    double rise() const { return std::sqrt(std::max(1 - dot(up, up), 0.0)); }
    Box visible() const { return {point({0, size.height()}), point({size.width(), 0})}; }
    /// The smallest of 1, 2 or 5 times a power of ten, in mm, that spans the pixels.
    double roundLength(double pixels) const;
    /// As finely as the scale needs.
    QPolygonF trace(const Curve& curve) const;
    QPolygonF trace(const std::vector<Point>& points) const;
};

struct Inks {
    explicit Inks(const QPalette& palette);

    /// Between the paper, at 0, and the line, at 1.
    QColor shade(double share) const;

    bool isDark;
    QColor paper;
    QColor line;
    QColor free; ///< What can still move.
    QColor selected;
    QColor problem;
    QColor doubt;
};

struct Sheet {
    QPainter& painter;
    Projection view;
    Inks inks;

    void stroke(const QPolygonF& line, const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) const;
    /// Open, with its tip at the place.
    void arrowhead(QPointF tip, QPointF heading, const QColor& colour, double size = 7) const;
};

/// A direction of the plate, on the screen.
inline QPointF onScreen(Point vector) {
    return {vector.x, -vector.y};
}

} // namespace platecrack
