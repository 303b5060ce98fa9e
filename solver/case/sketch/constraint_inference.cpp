#include "solver/case/sketch/constraint_inference.h"

#include "solver/case/model/case.h"
#include "solver/case/model/sketch_curves.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_removal.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

/// Of the sketch's size. The curves' own tolerance is a hundredth of it.
constexpr double drawingError = 100;

class Inference {
public:
    Inference(GroupedSketch& drawing, const Ids& fresh)
        : drawing_(drawing), sketch_(drawing.sketch), fresh_(fresh.begin(), fresh.end()), curves_(curvesOf(sketch_)),
          tolerance_(drawingError * curves_.tolerance) {}

    void shareCentres() {
        for (const Curve& curve : curves_.edges) {
            for (const Curve& other : curves_.edges) {
                const std::optional<Round> own = roundOf(sketch_, curve.id);
                const std::optional<Round> others = roundOf(sketch_, other.id);
                if (fresh_.contains(curve.id) && own && others && own->centre != others->centre &&
                    norm(curve.centre - other.centre) < curves_.tolerance)
                    mergePoints(drawing_, others->centre, own->centre);
            }
        }
    }

    void holdLevel(bool isChecked) {
        std::set<std::string> held;
        for (const auto& [id, constraint] : sketch_.constraints)
            if (constraint.kind == Kind::Horizontal || constraint.kind == Kind::Vertical)
                held.insert(constraint.edges.begin(), constraint.edges.end());
        for (const Curve& curve : curves_.edges) {
            if (!fresh_.contains(curve.id) || held.contains(curve.id) || !isLevel(curve))
                continue;
            const Point along = curve.to - curve.from;
            const Sketch::Constraint level{
                std::abs(along.y) < std::abs(along.x) ? Kind::Horizontal : Kind::Vertical, {}, {curve.id}};
            if (isChecked)
                tryConstraint(sketch_, level);
            else
                noteConstraint(sketch_, level);
        }
    }

    void holdSymmetric() {
        for (const Curve& guide : curves_.guides)
            tieTo(guide.id, false);
        if (curves_.guides.empty() && checkOutline(sketch_).problems.empty())
            addAxis();
    }

    void holdJoints(double slack) {
        eachPair([&](const Curve& first, const Curve& second) {
            for (const std::string& end : endsOf(sketch_, first.id)) {
                if (std::ranges::count(endsOf(sketch_, second.id), end) == 0)
                    continue;
                const Point joint = sketch_.points.at(end);
                const double sine = std::abs(cross(first.normal(joint), second.normal(joint)));
                const bool areLines = first.isStraight() && second.isStraight();
                if (sine < (areLines ? 1e-4 : slack))
                    tryConstraint(sketch_, {areLines ? Kind::Parallel : Kind::Tangent, {}, {first.id, second.id}});
                // As where a half bore is cut out of a straight side.
                else if (const auto round = roundOf(sketch_, second.id); round && first.isStraight() && sine > 1 - 1e-8)
                    tryConstraint(sketch_, {Kind::Coincident, {round->centre}, {first.id}});
            }
        });
    }

    void holdEqual() {
        std::set<std::string> tied;
        eachPair([&](const Curve& first, const Curve& second) {
            if (const double size = sizeOf(first); size > 0 && first.isStraight() == second.isStraight() &&
                                                   std::abs(size - sizeOf(second)) < tolerance_ / 10 &&
                                                   tied.insert(second.id).second)
                tryConstraint(sketch_, {Kind::Equal, {}, {first.id, second.id}});
        });
    }

private:
    bool isLevel(const Curve& curve) const {
        const Point along = curve.to - curve.from;
        return curve.isStraight() &&
               std::min(std::abs(along.x), std::abs(along.y)) < std::min(tolerance_, 1e-3 * norm(along));
    }

    /// Zero where an equal size means little: level lines are mostly equal by the grid, or by what holds them.
    double sizeOf(const Curve& curve) const {
        if (const std::optional<Round> round = roundOf(sketch_, curve.id))
            return round->radius;
        const Ids ends = endsOf(sketch_, curve.id);
        return curve.isStraight() && !isLevel(curve) ? norm(sketch_.points.at(ends[1]) - sketch_.points.at(ends[0]))
                                                     : 0;
    }

    /// Lines come before arcs.
    template <class Visit>
    void eachPair(const Visit& visit) const {
        for (auto second = curves_.edges.begin(); second != curves_.edges.end(); ++second)
            for (auto first = curves_.edges.begin(); first != second; ++first)
                if (fresh_.contains(first->id) || fresh_.contains(second->id))
                    visit(*first, *second);
    }

    const Curve* imageOf(const Curve& curve, const MirrorLine& mirror) const {
        const auto image = std::ranges::find_if(curves_.edges, [&](const Curve& other) {
            const auto holds = [&](double fraction) {
                const Point place = mirror.reflect(curve.at(fraction));
                return norm(other.project(place) - place) < tolerance_;
            };
            return holds(0) && holds(0.4) && holds(1) && std::abs(other.length() - curve.length()) < 4 * tolerance_;
        });
        return image == curves_.edges.end() ? nullptr : &*image;
    }

    /// Returns whether anything was tied.
    bool tieTo(const std::string& guide, bool takesAll) {
        const Point from = sketch_.points.at(sketch_.guides.at(guide).from);
        const MirrorLine mirror{from, perpendicular(unit(sketch_.points.at(sketch_.guides.at(guide).to) - from))};
        const auto mirrors = [&](const std::string& point, const std::string& other) {
            return norm(mirror.reflect(sketch_.points.at(point)) - sketch_.points.at(other)) < tolerance_;
        };
        const std::size_t before = sketch_.constraints.size();
        std::set<std::string> done;
        for (const Curve& curve : curves_.edges) {
            if (!takesAll && !fresh_.contains(curve.id))
                continue;
            const Curve* image = imageOf(curve, mirror);
            for (const std::string& point : pointsOf(sketch_, curve.id)) {
                if (mirrors(point, point) && done.insert(point).second)
                    tryConstraint(sketch_, {Kind::Coincident, {point}, {guide}});
                // The centre of an arc follows from its ends and its equal radius.
                if (image == nullptr || (sketch_.arcs.contains(curve.id) && sketch_.arcs.at(curve.id).centre == point))
                    continue;
                for (const std::string& other : pointsOf(sketch_, image->id))
                    if (mirrors(point, other) && done.insert(point).second && done.insert(other).second)
                        tryConstraint(sketch_, {Kind::Symmetric, {point, other}, {guide}});
            }
        }
        return sketch_.constraints.size() > before;
    }

    /// A notch or a pin hole on one side does not spoil it. A bare rectangle or disc has no use for an axis.
    bool isSymmetricIn(const MirrorLine& mirror) const {
        double whole = 0;
        double symmetric = 0;
        bool isShaped = false;
        for (const Curve& curve : curves_.edges) {
            whole += curve.length();
            if (imageOf(curve, mirror) != nullptr) {
                symmetric += curve.length();
                isShaped = isShaped || !isLevel(curve);
            }
        }
        return isShaped && symmetric > 0.7 * whole && std::ranges::any_of(curves_.edges, &Curve::isStraight);
    }

    /// Only one, since the bore's place along the other is what a designer changes.
    void addAxis() {
        const Box box = checkOutline(sketch_).outline.box;
        const Point size = box.high - box.low;
        const bool isWide = size.x >= size.y - tolerance_;
        for (const Point way : {isWide ? Point{1, 0} : Point{0, 1}, isWide ? Point{0, 1} : Point{1, 0}}) {
            if (!isSymmetricIn({box.centre(), perpendicular(way)}))
                continue;
            const Sketch before = sketch_;
            const Point reach = way * (0.55 * dot(size, way));
            const std::string axis =
                addCurves(sketch_, {{{}, {}, box.centre() - reach, box.centre() + reach}}, LineKind::Guide).front();
            for (const std::string& end : endsOf(sketch_, axis))
                noteConstraint(sketch_, {Kind::Fixed, {end}});
            if (!tieTo(axis, true))
                sketch_ = before;
            return;
        }
    }

    GroupedSketch& drawing_;
    Sketch& sketch_;
    std::set<std::string> fresh_;
    SketchCurves curves_;
    double tolerance_;
};

/// Where the two lines beside an arc would meet, if both are its tangents.
std::optional<Point> cornerRoundedBy(const Sketch& sketch, const Curve& arc, double tolerance) {
    constexpr double widestTurn = 150 * radiansPerDegree;
    if (arc.sweep > widestTurn)
        return std::nullopt;
    std::vector<std::array<Point, 2>> rays;
    for (const std::string& end : endsOf(sketch, arc.id)) {
        Ids sides = edgesEndingAt(sketch, end);
        std::erase(sides, arc.id);
        if (sides.size() != 1 || !sketch.lines.contains(sides[0]))
            return std::nullopt;
        const Sketch::Line& line = sketch.lines.at(sides[0]);
        const Point joint = sketch.points.at(end);
        rays.push_back({joint, unit(joint - sketch.points.at(line.from == end ? line.to : line.from))});
    }
    const Point corner =
        rays[0][0] + rays[0][1] * (cross(rays[1][0] - rays[0][0], rays[1][1]) / cross(rays[0][1], rays[1][1]));
    const double setback = norm(arc.firstAxis) * std::tan(arc.sweep / 2);
    const auto meets = [&](const std::array<Point, 2>& ray) {
        return norm(ray[0] + ray[1] * setback - corner) < tolerance &&
               std::abs(dot(ray[1], unit(ray[0] - arc.centre))) < 2e-3;
    };
    return meets(rays[0]) && meets(rays[1]) ? std::optional(corner) : std::nullopt;
}

} // namespace

void recogniseFillets(GroupedSketch& drawing, const Ids& edges) {
    Sketch& sketch = drawing.sketch;
    if (edges.size() > 2 * mostInferredEdges)
        return;
    const SketchCurves curves = curvesOf(sketch);
    const auto tidy = [](double value) { return std::round(value * 1e6) / 1e6 + 0.0; };
    for (const std::string& id : edges) {
        const Curve* curve = sketch.arcs.contains(id) ? curves.find(id) : nullptr;
        const auto corner =
            curve == nullptr ? std::nullopt : cornerRoundedBy(sketch, *curve, drawingError * curves.tolerance);
        if (!corner)
            continue;
        GroupedSketch trial = drawing;
        const Sketch::Arc arc = trial.sketch.arcs.extract(id).mapped();
        trial.sketch.points.at(arc.from) = {tidy(corner->x), tidy(corner->y)};
        trial.sketch.fillets[id] = {arc.from, tidy(norm(curve->firstAxis))};
        mergePoints(trial, arc.from, arc.to);
        if (curvesOf(trial.sketch).problems.size() <= curves.problems.size())
            drawing = std::move(trial);
    }
}

void inferConstraints(GroupedSketch& drawing, const Ids& fresh, double slack) {
    constexpr std::size_t mostLevelledEdges = 400; // Constraints may tie only about 1000 points together.
    const std::size_t edges = edgeIds(drawing.sketch).size();
    if (edges > mostLevelledEdges && fresh.size() > mostInferredEdges)
        return;
    Inference inference(drawing, fresh);
    if (edges > mostInferredEdges)
        return inference.holdLevel(false);
    inference.shareCentres();
    inference.holdSymmetric();
    inference.holdLevel(true);
    inference.holdJoints(slack);
    inference.holdEqual();
}

} // namespace platecrack
