#include "solver/case/model/sketch_curves.h"

#include "solver/case/model/fillet.h"

#include <functional>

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
        std::vector<Curve> slits;
        std::vector<Curve> guides;
        std::vector<Curve> fillets;
        const auto straight = [this](const char* kind) {
            return [this, kind](const std::string& id, const Sketch::Line& line) {
                return between(kind, id, line.from, line.to);
            };
        };
        add(sketch_.lines, edges_, straight("lines"));
        add(sketch_.arcs, edges_, std::bind_front(&CurveBuilder::circularArc, this));
        add(sketch_.fillets, fillets, std::bind_front(&CurveBuilder::filletArc, this));
        edges_.insert(std::ranges::find(edges_, false, &Curve::isStraight), fillets.begin(), fillets.end());
        // An edge that its fillets have used up exactly is no edge.
        std::erase_if(edges_, [&](const Curve& curve) { return norm(curve.to - curve.from) <= tolerance_; });
        add(sketch_.ellipticArcs, edges_, std::bind_front(&CurveBuilder::ellipticArc, this));
        add(sketch_.circles, edges_, std::bind_front(&CurveBuilder::fullCircle, this));
        add(sketch_.slits, slits, straight("slits"));
        add(sketch_.guides, guides, straight("guides"));
        return {edges_, slits, guides, problems_, tolerance_};
    }

private:
    template <class Entities, class Make>
    void add(const Entities& entities, std::vector<Curve>& curves, const Make& make) {
        constexpr std::size_t mostProblems = 50;
        for (const auto& [id, entity] : entities) {
            try {
                if (problems_.size() < mostProblems)
                    curves.push_back(make(id, entity));
            } catch (const InputError& error) {
                problems_.push_back(error.problems().front());
            }
        }
    }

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
                {{key,
                  Text::tr("Both ends lie at %1. Move one of them, or delete the edge.").with(describe(curve.from)),
                  {},
                  curve.from}});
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
        if (std::min(ellipse.semiAxes.x, ellipse.semiAxes.y) <= tolerance_)
            throw InputError(curve.key, Text::tr("The ellipse is too thin beside the plate. Widen it or delete it."));
        curve.bend(point(ellipse.arc.centre, curve.key + ".centre"),
                   towards(ellipse.angleDegrees * radiansPerDegree) * ellipse.semiAxes.x, ellipse.semiAxes.y);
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

    Curve filletArc(const std::string& id, const Sketch::Fillet& fillet) {
        const std::string key = "sketch.fillets." + id;
        const Point corner = point(fillet.corner, key + ".corner");
        std::vector<Curve*> sides;
        for (Curve& side : edges_) {
            if (norm(side.to - corner) <= tolerance_)
                side.reverse();
            if (norm(side.from - corner) <= tolerance_)
                sides.push_back(&side);
        }
        if (sides.size() != 2)
            throw InputError(
                {{key,
                  Text::tr("A fillet needs a corner of two lines or arcs, but %1 end at %2. Choose another "
                           "corner.")
                      .with(sides.size(), describe(corner)),
                  {},
                  corner}});
        Curve arc = roundCorner(*sides[0], *sides[1], fillet.radius, tolerance_, key);
        arc.id = id;
        return arc;
    }

    const Sketch& sketch_;
    double tolerance_ = 0;
    std::vector<Curve> edges_;
    std::vector<Problem> problems_;
};

} // namespace

const Curve* SketchCurves::find(const std::string& id) const {
    for (const auto* curves : {&edges, &slits, &guides})
        if (const auto found = std::ranges::find(*curves, id, &Curve::id); found != curves->end())
            return &*found;
    return nullptr;
}

SketchCurves curvesOf(const Sketch& sketch) {
    return CurveBuilder(sketch).build();
}

} // namespace platecrack
