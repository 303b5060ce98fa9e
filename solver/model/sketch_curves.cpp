#include "solver/model/sketch_curves.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <numbers>

namespace platecrack {
namespace {

/// How far an arc's end may miss its circle, as a share of the radius. Coordinates typed to 5 digits pass.
constexpr double radiusMismatch = 1e-4;

class CurveBuilder {
public:
    explicit CurveBuilder(const Sketch& sketch) : sketch_(sketch) {
        Box box;
        for (const auto& point : sketch.points)
            box.include(point.second);
        tolerance_ = sketch.points.empty() ? 0 : 1e-6 * box.diagonal();
    }

    SketchCurves build() {
        for (const auto& [id, line] : sketch_.lines)
            edges_.push_back(between("lines", id, line.from, line.to));
        for (const auto& [id, fillet] : sketch_.fillets)
            edges_.push_back(roundCorner(id, fillet));
        // A line that its fillets have used up exactly is no edge.
        std::erase_if(edges_, [&](const Curve& curve) { return norm(curve.to - curve.from) <= tolerance_; });
        for (const auto& [id, arc] : sketch_.arcs)
            edges_.push_back(circularArc(id, arc));
        for (const auto& [id, arc] : sketch_.ellipticArcs)
            edges_.push_back(ellipticArc(id, arc));
        for (const auto& [id, circle] : sketch_.circles)
            edges_.push_back(fullCircle(id, circle));
        std::vector<Curve> slits;
        for (const auto& [id, slit] : sketch_.slits)
            slits.push_back(between("slits", id, slit.from, slit.to));
        return {edges_, slits, tolerance_};
    }

private:
    Point point(const std::string& id, const std::string& key) const {
        if (const auto found = sketch_.points.find(id); found != sketch_.points.end())
            return found->second;
        std::vector<std::string> known;
        for (const auto& entry : sketch_.points)
            known.push_back(entry.first);
        throw InputError(key, Text::tr("There is no point \"%1\". %2").with(id, suggestion(id, known)));
    }

    Curve between(const std::string& kind, const std::string& id, const std::string& from,
                  const std::string& to) const {
        const std::string key = "sketch." + kind + "." + id;
        Curve curve{id, key, point(from, key + ".from"), point(to, key + ".to")};
        if (norm(curve.to - curve.from) <= tolerance_)
            throw InputError(
                key, Text::tr("Both ends lie at %1. Move one of them, or delete the edge.").with(describe(curve.from)));
        return curve;
    }

    Curve circularArc(const std::string& id, const Sketch::Arc& arc) const {
        Curve curve = between("arcs", id, arc.from, arc.to);
        const Point centre = point(arc.centre, curve.key + ".centre");
        const double radius = norm(curve.from - centre);
        if (std::abs(norm(curve.to - centre) - radius) > radiusMismatch * radius)
            throw InputError(curve.key, Text::tr("The ends lie %1 and %2 mm from the centre. Make the two equal.")
                                            .with(radius, norm(curve.to - centre)));
        // Centre the arc between its ends, so that it passes through both exactly.
        const Point middle = (curve.from + curve.to) * 0.5;
        const Point across = perpendicular(unit(curve.to - curve.from));
        const Point exactCentre = middle + across * dot(centre - middle, across);
        curve.bend(exactCentre, curve.from - exactCentre, norm(curve.from - exactCentre));
        return curve;
    }

    Curve ellipticArc(const std::string& id, const Sketch::EllipticArc& ellipse) const {
        Curve curve = between("elliptic_arcs", id, ellipse.arc.from, ellipse.arc.to);
        const double angle = ellipse.angleDegrees * std::numbers::pi / 180;
        curve.bend(point(ellipse.arc.centre, curve.key + ".centre"),
                   Point{std::cos(angle), std::sin(angle)} * ellipse.semiAxes.x, ellipse.semiAxes.y);
        for (const double fraction : {1e-12, 1 - 1e-12}) {
            const Point end = curve.at(std::round(fraction));
            if (norm(curve.at(fraction) - end) > radiusMismatch * norm(ellipse.semiAxes))
                throw InputError(curve.key, Text::tr("The end at %1 is not on the ellipse. Move it to %2.")
                                                .with(describe(end), describe(curve.at(fraction))));
        }
        return curve;
    }

    Curve fullCircle(const std::string& id, const Sketch::Circle& circle) const {
        const std::string key = "sketch.circles." + id;
        const Point centre = point(circle.centre, key + ".centre");
        const Point axis{circle.radius, 0};
        if (circle.radius <= tolerance_)
            throw InputError(key, Text::tr("The circle is too small beside the plate. Enlarge it or delete it."));
        Curve curve{id, key, centre + axis, centre + axis};
        curve.bend(centre, axis, circle.radius);
        return curve;
    }

    Curve roundCorner(const std::string& id, const Sketch::Fillet& fillet) {
        const std::string key = "sketch.fillets." + id;
        const Point corner = point(fillet.corner, key + ".corner");
        std::vector<Curve*> sides;
        for (Curve& line : edges_) {
            if (line.isStraight() && norm(line.to - corner) <= tolerance_)
                line.reverse();
            if (line.isStraight() && norm(line.from - corner) <= tolerance_)
                sides.push_back(&line);
        }
        if (sides.size() != 2)
            throw InputError(key, Text::tr("A fillet needs a corner of two lines, but %1 end at %2. Choose another "
                                           "corner.")
                                      .with(static_cast<double>(sides.size()), describe(corner)));
        if (cross(sides[0]->to - corner, sides[1]->to - corner) > 0)
            std::swap(sides[0], sides[1]);
        const Point first = unit(sides[0]->to - corner);
        const Point second = unit(sides[1]->to - corner);
        const double tangent = std::abs(cross(first, second)) / (1 + dot(first, second)); // Of half the angle.
        const double cut = fillet.radius / tangent;
        if (!(cut > tolerance_))
            throw InputError(key, Text::tr("There is no corner to round at %1. Delete the fillet, or enlarge it.")
                                      .with(describe(corner)));
        const double room = std::min(norm(sides[0]->to - corner), norm(sides[1]->to - corner));
        if (cut > room + tolerance_)
            throw InputError(key + ".radius_mm", Text::tr("The fillet does not fit at %1. Use a radius below %2 mm.")
                                                     .with(describe(corner), room * tangent));
        sides[0]->from = corner + first * cut;
        sides[1]->from = corner + second * cut;
        Curve curve{id, key, sides[0]->from, sides[1]->from};
        const Point radial = perpendicular(first) * fillet.radius;
        curve.bend(curve.from - radial, radial, fillet.radius);
        return curve;
    }

    const Sketch& sketch_;
    double tolerance_ = 0;
    std::vector<Curve> edges_;
};

} // namespace

SketchCurves curvesOf(const Sketch& sketch) {
    return CurveBuilder(sketch).build();
}

} // namespace platecrack
