#include "gui/common/drawing/annotations.h"

#include "gui/common/widgets/labels.h"
#include "solver/case/sketch/constraint_rules.h"
#include "solver/case/sketch/sketch_queries.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

class Annotations {
    Q_DECLARE_TR_FUNCTIONS(platecrack::Annotations)

public:
    Annotations(const Sketch& sketch, const SketchCurves& curves, const Projection& view, const QFontMetricsF& font,
                const Keepout& keepout)
        : sketch_(sketch), curves_(curves), view_(view), font_(font), keepout_(keepout) {
        constexpr std::size_t mostBodies = 100;
        for (const auto& entry : sketch.points)
            box_.include(entry.second);
        if (!keepout.lines.empty())
            bodies_.emplace_back();
        for (const std::vector<Point>& line : keepout.lines)
            std::ranges::copy(line, std::back_inserter(bodies_.front()));
        for (const Curve& curve : curves.edges)
            if (std::abs(curve.sweep) > 3 && keepout.lines.empty() && bodies_.size() < mostBodies)
                bodies_.push_back(curve.polyline());
    }

    std::vector<Annotation> layOut(bool withBadges) {
        constexpr std::size_t mostShown = 600;
        // Short dimensions first, so that they take the places nearest to the plate.
        std::multimap<double, std::string> dimensions;
        for (const auto& [id, constraint] : sketch_.constraints)
            if (constraint.isDimension() && fits(sketch_, constraint) && dimensions.size() < mostShown)
                dimensions.emplace(constraint.value, id);
        // A radius can stand in many places, so it gives way to the others.
        for (const bool radii : {false, true})
            for (const auto& entry : dimensions)
                if (const Sketch::Constraint& dimension = sketch_.constraints.at(entry.second);
                    isRadial(dimension) == radii)
                    addDimension(entry.second, dimension);
        for (const auto& [id, fillet] : sketch_.fillets)
            addRadius({id, false, {"sketch", "fillets", id, "radius_mm"}}, id, fillet.radius, fillet.formula);
        for (const auto& [id, circle] : sketch_.circles)
            if (!circle.formula.empty())
                addRadius({id, false, {"sketch", "circles", id, "radius_mm"}}, id, circle.radius, circle.formula);
        for (const auto& [id, constraint] : sketch_.constraints)
            if (withBadges && !constraint.isDimension() && made_.size() < mostShown && fits(sketch_, constraint))
                addBadges(id, constraint);
        return made_;
    }

    static QString title(Kind kind) {
        const std::array titles{tr("Fixed"),         tr("Horizontal"), tr("Vertical"),      tr("Coincident"),
                                tr("Tangent"),       tr("Parallel"),   tr("Perpendicular"), tr("Equal"),
                                tr("Symmetric"),     tr("Length"),     tr("Distance"),      tr("Distance in x"),
                                tr("Distance in y"), tr("Radius"),     tr("Diameter"),      tr("Angle")};
        return titles.at(static_cast<std::size_t>(kind));
    }

private:
    static bool isRadial(const Sketch::Constraint& dimension) {
        return dimension.kind == Kind::Radius || dimension.kind == Kind::Diameter;
    }

    static bool crosses(const QPolygonF& line, const QRectF& box) {
        for (qsizetype i = 1; i < line.size(); ++i)
            if (const QLineF piece(line[i - 1], line[i]);
                box.contains(piece.p1()) || box.contains(piece.p2()) ||
                piece.intersects({box.topLeft(), box.bottomRight()}) == QLineF::BoundedIntersection ||
                piece.intersects({box.topRight(), box.bottomLeft()}) == QLineF::BoundedIntersection)
                return true;
        return false;
    }

    /// How much a label and its lines would cover.
    int clashesOf(const Annotation& annotation) const {
        constexpr int ofAText = 4;
        const QRectF box = annotation.box.adjusted(-2, -2, 2, 2);
        int clashes = 0;
        for (const Annotation& other : made_) {
            clashes += other.box.intersects(box) ? ofAText : 0;
            for (const QPolygonF& line : other.lines)
                clashes += crosses(line, box) ? 1 : 0;
            for (const QPolygonF& line : annotation.lines)
                clashes += crosses(line, other.box) ? 1 : 0;
        }
        for (const std::vector<Point>& line : keepout_.lines)
            clashes += crosses(view_.trace(line), box) ? 1 : 0;
        return clashes;
    }

    QRectF boxOf(const Annotation& annotation) const {
        return {0, 0, std::max(font_.horizontalAdvance(annotation.text) + 6, font_.height()), font_.height()};
    }

    /// Moves the label from its first place in steps, until it covers no other. Returns its centre.
    QPointF place(Annotation& annotation, QPointF centre, QPointF step) const {
        annotation.box = boxOf(annotation);
        for (int tries = 0; tries < 6; ++tries, centre += step) {
            annotation.box.moveCenter(centre);
            if (std::ranges::none_of(made_,
                                     [&](const Annotation& other) { return other.box.intersects(annotation.box); }))
                break;
        }
        return annotation.box.center();
    }

    void describe(Annotation& annotation, const QString& name, const QString& value, const std::string& formula) const {
        annotation.text = value;
        annotation.help =
            formula.empty()
                ? tr("%1. Drag it, or double-click to type a value.").arg(name)
                : tr("%1 = %2. Drag it, or double-click to type a value.").arg(name, QString::fromStdString(formula));
    }

    void addDimension(const std::string& id, const Sketch::Constraint& dimension) {
        Annotation annotation{
            id, true, {"sketch", "constraints", id, dimension.kind == Kind::Angle ? "value_deg" : "value_mm"}};
        if (isRadial(dimension))
            return addRadius(annotation, dimension.edges[0], dimension.value, dimension.formula, dimension.kind);
        describe(annotation, title(dimension.kind),
                 shownNumber(dimension.value, 6) + (dimension.kind == Kind::Angle ? "°" : ""), dimension.formula);
        if (dimension.kind == Kind::Angle)
            layOutAngle(annotation, dimension);
        else
            layOutSpan(annotation, dimension);
        made_.push_back(annotation);
    }

    struct Lane {
        Point away;
        std::pair<double, double> span;
        double level;
    };

    double levelPastBodies(Lane lane, Point along, double gap) const {
        const double room = (gap + keepout_.clearance) / view_.scale;
        for (const std::vector<Point>& body : bodies_) {
            Box extent; // Along the dimension, and away from what it measures.
            for (const Point point : body)
                extent.include({dot(point, along), dot(point, lane.away)});
            if (extent.low.x <= lane.span.second && lane.span.first <= extent.high.x &&
                lane.level > extent.low.y - room)
                lane.level = std::max(lane.level, extent.high.y + room);
        }
        return lane.level;
    }

    void layOutSpan(Annotation& annotation, const Sketch::Constraint& dimension) {
        const auto [from, to] = spanOf(sketch_, dimension);
        const Point along = dimension.kind == Kind::DistanceY                 ? Point{0, 1}
                            : dimension.kind == Kind::DistanceX || from == to ? Point{1, 0}
                                                                              : unit(to - from);
        annotation.growth = along * ((std::abs(along.x) > std::abs(along.y) ? along.x : along.y) > 0 ? 1 : -1);
        const Point away =
            perpendicular(along) * (dot(perpendicular(along), (from + to) * 0.5 - box_.centre()) > 0 ? 1 : -1);
        const double gap = std::abs(away.x) * (font_.horizontalAdvance(annotation.text) / 2 + 4) +
                           std::abs(away.y) * font_.height() / 2 + 10;
        // Parallel dimensions that overlap stand one outside the other.
        Lane lane{away, std::minmax({dot(from, along), dot(to, along)}),
                  std::max(dot(from, away), dot(to, away)) + gap / view_.scale};
        lane.level = levelPastBodies(lane, along, gap);
        for (const Lane& other : lanes_)
            if (dot(other.away, away) > 0.999 && other.span.first < lane.span.second - 1e-6 &&
                lane.span.first < other.span.second - 1e-6 &&
                std::abs(other.level - lane.level) < (1.9 * gap - 14) / view_.scale)
                lane.level = other.level + (2 * gap - 14) / view_.scale;
        const Point middle = along * dot((from + to) * 0.5, along) + away * lane.level;
        lane.level = dot(view_.point(place(annotation, view_.pixel(middle), onScreen(away) * gap)), away);
        lanes_.push_back(lane);
        const auto foot = [&](Point point) { return view_.pixel(along * dot(point, along) + away * lane.level); };
        const QPointF overshoot = onScreen(away) * 4;
        annotation.lines = {{view_.pixel(from), foot(from) + overshoot},
                            {view_.pixel(to), foot(to) + overshoot},
                            {foot(from), foot(to)}};
        annotation.arrows = {{foot(from), foot(to)}, {foot(to), foot(from)}};
    }

    void layOutAngle(Annotation& annotation, const Sketch::Constraint& dimension) const {
        auto [apex, arms] = cornerOf(sketch_, dimension);
        if (cross(arms[0], arms[1]) < 0)
            std::swap(arms[0], arms[1]);
        const Ids ends = endsOf(sketch_, dimension.edges[0]);
        const double radius =
            std::min(norm(sketch_.points.at(ends[0]) - apex), norm(sketch_.points.at(ends[1]) - apex)) +
            45 / view_.scale;
        Curve arc{{}, {}, apex + arms[0] * radius, apex + arms[1] * radius};
        arc.bend(apex, arms[0] * radius, radius);
        place(annotation, view_.pixel(arc.at(0.5)), onScreen(arc.normal(arc.at(0.5))) * font_.height());
        annotation.lines = {view_.trace(arc)};
        annotation.growth = unit(arms[1] - arms[0]) * (1 / (radius * radiansPerDegree));
        annotation.arrows = {{view_.pixel(arc.at(0.1)), view_.pixel(arc.from)},
                             {view_.pixel(arc.at(0.9)), view_.pixel(arc.to)}};
    }

    void addRadius(Annotation annotation, const std::string& edge, double value, const std::string& formula,
                   Kind kind = Kind::Radius) {
        const Curve* curve = curves_.find(edge);
        if (curve == nullptr)
            return;
        describe(annotation, title(kind), (kind == Kind::Radius ? tr("R %1") : "Ø %1").arg(shownNumber(value, 6)),
                 formula);
        const bool isFillet = !annotation.isConstraint && sketch_.fillets.contains(edge);
        // The symbols of a finished drawing stand outside the plate.
        const int side = isFillet && (value * view_.scale >= 50 || !keepout_.lines.empty()) ? -1 : 1;
        annotation.box = boxOf(annotation);
        Annotation best;
        int fewest = std::numeric_limits<int>::max();
        const std::array fractions{0.5, 0.3, 0.7, 0.15, 0.85};
        constexpr std::size_t crowd = 60; // Among more, the search would slow the drawing.
        for (std::size_t trial = 0; trial < (made_.size() < crowd ? 4 * fractions.size() : 1) && fewest > 0; ++trial) {
            const std::size_t ring = trial / fractions.size();
            const Point touch = curve->at(fractions[trial % fractions.size()] - (curve->from == curve->to ? 0.375 : 0));
            const QPointF away = onScreen(unit(touch - curve->centre)) * side;
            const double reach =
                22 + std::abs(away.x()) * annotation.box.width() / 2 + static_cast<double>(ring) * font_.height();
            annotation.growth = unit(touch - curve->centre) * (kind == Kind::Diameter           ? 2
                                                               : sketch_.fillets.contains(edge) ? -1
                                                                                                : 1);
            annotation.box.moveCenter(view_.pixel(touch) + away * reach);
            annotation.lines = {{annotation.box.center(), view_.pixel(touch)}};
            annotation.arrows = {{annotation.box.center(), view_.pixel(touch)}};
            if (const int clashes = made_.size() < crowd ? clashesOf(annotation) : 0; clashes < fewest) {
                best = annotation;
                fewest = clashes;
            }
        }
        made_.push_back(best);
    }

    void addBadges(const std::string& id, const Sketch::Constraint& constraint) {
        static const QStringList signs{"⊗", "―", "|", "⊙", "⌒", "∥", "⊥", "=", "⇔"};
        const auto add = [&](Point at, QPointF away) {
            Annotation badge{id, true, {}, signs.at(static_cast<int>(constraint.kind)), title(constraint.kind)};
            place(badge, view_.pixel(at) + away * font_.height(), QPointF(-away.y(), away.x()) * (font_.height() + 2));
            made_.push_back(badge);
        };
        for (const std::string& point : constraint.points)
            add(sketch_.points.at(point), {0.8, -0.8});
        for (const std::string& edge : constraint.points.empty() ? constraint.edges : Ids()) {
            const Curve* curve = curves_.find(edge);
            if (curve == nullptr || curve->length() * view_.scale < 30)
                continue;
            const Point normal = curve->normal(curve->at(0.4));
            add(curve->at(0.4), onScreen(normal) * (dot(normal, curve->at(0.4) - box_.centre()) > 0 ? -0.8 : 0.8));
        }
    }

    const Sketch& sketch_;
    const SketchCurves& curves_;
    const Projection& view_;
    const QFontMetricsF& font_;
    const Keepout& keepout_;
    Box box_;
    std::vector<std::vector<Point>> bodies_; ///< That no dimension line may cross.
    std::vector<Lane> lanes_;
    std::vector<Annotation> made_;
};

} // namespace

std::vector<Annotation> layOutAnnotations(const Sketch& sketch, const SketchCurves& curves, const Projection& view,
                                          const QFontMetricsF& font, bool withBadges, const Keepout& keepout) {
    return Annotations(sketch, curves, view, font, keepout).layOut(withBadges);
}

void paintAnnotation(const Sheet& sheet, const Annotation& annotation, const QColor& colour) {
    for (const QPolygonF& line : annotation.lines)
        sheet.stroke(line, colour, 0.8);
    for (const QLineF& arrow : annotation.arrows)
        if (arrow.length() > 12)
            sheet.arrowhead(arrow.p2(), (arrow.p2() - arrow.p1()) / arrow.length(), colour);
    sheet.painter.setPen(annotation.valueKey.empty() ? QPen(sheet.inks.shade(0.25)) : Qt::NoPen);
    sheet.painter.setBrush(sheet.inks.paper);
    sheet.painter.drawRoundedRect(annotation.box, 3, 3);
    sheet.painter.setBrush(Qt::NoBrush);
    sheet.painter.setPen(colour);
    sheet.painter.drawText(annotation.box, Qt::AlignCenter, annotation.text);
}

QString titleOf(Kind kind) {
    return Annotations::title(kind);
}

} // namespace platecrack
