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
    Annotations(const Sketch& sketch, const SketchCurves& curves, const Projection& view, const QFontMetricsF& font)
        : sketch_(sketch), curves_(curves), view_(view), font_(font) {
        for (const auto& entry : sketch.points)
            box_.include(entry.second);
    }

    std::vector<Annotation> layOut(bool withBadges) {
        constexpr std::size_t mostShown = 600;
        // Short dimensions first, so that they take the places nearest to the plate.
        std::multimap<double, std::string> dimensions;
        for (const auto& [id, constraint] : sketch_.constraints)
            if (constraint.isDimension() && fits(sketch_, constraint) && dimensions.size() < mostShown)
                dimensions.emplace(constraint.value, id);
        for (const auto& entry : dimensions)
            addDimension(entry.second, sketch_.constraints.at(entry.second));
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
    /// Moves the label from its first place in steps, until it covers no other. Returns its centre.
    QPointF place(Annotation& annotation, QPointF centre, QPointF step) const {
        annotation.box =
            QRectF(0, 0, std::max(font_.horizontalAdvance(annotation.text) + 6, font_.height()), font_.height());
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
        if (dimension.kind == Kind::Radius || dimension.kind == Kind::Diameter)
            return addRadius(annotation, dimension.edges[0], dimension.value, dimension.formula, dimension.kind);
        describe(annotation, title(dimension.kind),
                 shownNumber(dimension.value, 6) + (dimension.kind == Kind::Angle ? "°" : ""), dimension.formula);
        if (dimension.kind == Kind::Angle)
            layOutAngle(annotation, dimension);
        else
            layOutSpan(annotation, dimension);
        made_.push_back(annotation);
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
        const Point touch = curve->at(curve->from == curve->to ? 0.125 : 0.5);
        annotation.growth = unit(touch - curve->centre) * (kind == Kind::Diameter           ? 2
                                                           : sketch_.fillets.contains(edge) ? -1
                                                                                            : 1);
        const QPointF away =
            onScreen(unit(touch - curve->centre)) *
            (annotation.isConstraint || !sketch_.fillets.contains(edge) || value * view_.scale < 50 ? 1 : -1);
        const QPointF label =
            place(annotation,
                  view_.pixel(touch) + away * (22 + std::abs(away.x()) * font_.horizontalAdvance(annotation.text) / 2),
                  away * font_.height());
        annotation.lines = {{label, view_.pixel(touch)}};
        annotation.arrows = {{label, view_.pixel(touch)}};
        made_.push_back(annotation);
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

    struct Lane {
        Point away;
        std::pair<double, double> span;
        double level;
    };

    const Sketch& sketch_;
    const SketchCurves& curves_;
    const Projection& view_;
    const QFontMetricsF& font_;
    Box box_;
    std::vector<Lane> lanes_;
    std::vector<Annotation> made_;
};

} // namespace

std::vector<Annotation> layOutAnnotations(const Sketch& sketch, const SketchCurves& curves, const Projection& view,
                                          const QFontMetricsF& font, bool withBadges) {
    return Annotations(sketch, curves, view, font).layOut(withBadges);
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
