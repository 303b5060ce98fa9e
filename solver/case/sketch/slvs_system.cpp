#include "solver/case/sketch/slvs_system.h"

#include "solver/case/sketch/constraint_rules.h"

#include <cstring>
#include <mutex>
#include <slvs.h>

namespace platecrack {
namespace {

/// The library has room for four parameters up to its version 3.1, and from then on points to the caller's.
template <class Parameters>
void setDragged(Parameters& system, std::vector<Slvs_hParam>& dragged) {
    if constexpr (std::is_pointer_v<decltype(system.dragged)>) {
        system.dragged = dragged.data();
        system.ndragged = static_cast<int>(dragged.size());
    } else {
        std::ranges::copy(dragged, system.dragged);
    }
}

using Kind = Sketch::Constraint::Kind;
using Handle = std::uint32_t; ///< Counted from one, for parameters, entities and constraints alike.

constexpr Slvs_hGroup given = 1;
constexpr Slvs_hGroup unknown = 2;

class System {
public:
    System(Sketch& sketch, const Cluster& cluster, const SlvsOptions& options) : sketch_(sketch), options_(options) {
        const Handle zero = parameter(0, given);
        const Handle one = parameter(1, given);
        const Handle origin = entity(Slvs_MakePoint3d(0, given, zero, zero, zero));
        normal_ = entity(Slvs_MakeNormal3d(0, given, one, zero, zero, zero));
        plane_ = entity(Slvs_MakeWorkplane(0, given, origin, normal_));
        for (const std::string& id : cluster.points)
            points_[id] = point(sketch.points.at(id), options.pinned.contains(id) ? given : unknown);
        for (const std::string& id : cluster.arcs)
            edge(id);
        for (const auto& [id, value] : cluster.constraints) {
            add(sketch.constraints.at(id), value);
            owners_.resize(constraints_.size(), id);
        }
    }

    SlvsOutcome solve() {
        // The library gives one verdict for constraints that conflict and for those that only repeat each other, but it
        // writes values back only when it converges. A spare point that it must move tells which.
        const Handle witness = point({1, 1}, unknown);
        require(SLVS_C_POINTS_COINCIDENT, {witness, point({}, given)}, {});
        std::vector<Slvs_hConstraint> failed(constraints_.size() + 1);
        Slvs_System system{};
        system.param = parameters_.data();
        system.params = static_cast<int>(parameters_.size());
        system.entity = entities_.data();
        system.entities = static_cast<int>(entities_.size());
        system.constraint = constraints_.data();
        system.constraints = static_cast<int>(constraints_.size());
        system.failed = failed.data();
        system.faileds = static_cast<int>(failed.size());
        std::vector<Slvs_hParam> dragged;
        for (std::size_t i = 0; i < std::min<std::size_t>(4, 2 * options_.dragged.size()); ++i)
            dragged.push_back(entities_[points_.at(options_.dragged[i / 2]) - 1].param[i % 2]);
        setDragged(system, dragged);
        {
            static std::mutex library; // It works on globals.
            const std::scoped_lock lock(library);
            Slvs_Solve(&system, unknown);
        }
        SlvsOutcome outcome{parameters_[entities_[witness - 1].param[0] - 1].val < 0.5,
                            system.result == SLVS_RESULT_TOO_MANY_UNKNOWNS, std::max(system.dof, 0)};
        for (int i = 0; i < std::min<int>(system.faileds, static_cast<int>(constraints_.size())); ++i)
            if (!outcome.solved && failed[i] > 0 && failed[i] <= owners_.size() &&
                std::ranges::count(outcome.culprits, owners_[failed[i] - 1]) == 0)
                outcome.culprits.push_back(owners_[failed[i] - 1]);
        if (outcome.solved)
            readBack();
        return outcome;
    }

private:
    void readBack() {
        // Rounding keeps the solver's noise out of the file.
        const auto take = [&](double& target, Handle handle) {
            if (const double value = parameters_[handle - 1].val; std::abs(value - target) > 1e-9)
                target = std::round(value * 1e9) / 1e9;
        };
        for (const auto& [id, handle] : points_) {
            take(sketch_.points.at(id).x, entities_[handle - 1].param[0]);
            take(sketch_.points.at(id).y, entities_[handle - 1].param[1]);
        }
        for (const auto& [id, handle] : radii_)
            take(sketch_.circles.at(id).radius, handle);
    }

    Handle parameter(double value, Slvs_hGroup group) {
        parameters_.push_back(Slvs_MakeParam(static_cast<Handle>(parameters_.size() + 1), group, value));
        return parameters_.back().h;
    }

    Handle entity(Slvs_Entity made) {
        made.h = static_cast<Handle>(entities_.size() + 1);
        entities_.push_back(made);
        return made.h;
    }

    Handle point(Point place, Slvs_hGroup group) {
        const Handle x = parameter(place.x, group);
        return entity(Slvs_MakePoint2d(0, group, plane_, x, parameter(place.y, group)));
    }

    Handle line(Handle from, Handle to) { return entity(Slvs_MakeLineSegment(0, unknown, plane_, from, to)); }

    Handle edge(const std::string& id) {
        if (edges_.contains(id))
            return edges_.at(id);
        const Ids ids = pointsOf(sketch_, id);
        if (lineOf(sketch_, id) != nullptr)
            return edges_[id] = line(points_.at(ids[0]), points_.at(ids[1]));
        if (sketch_.arcs.contains(id)) {
            // An arc among the unknowns brings the equation that makes its two radii equal.
            const bool isGiven =
                std::ranges::all_of(ids, [&](const std::string& each) { return options_.pinned.contains(each); });
            return edges_[id] =
                       entity(Slvs_MakeArcOfCircle(0, isGiven ? given : unknown, plane_, normal_, points_.at(ids[2]),
                                                   points_.at(ids[0]), points_.at(ids[1])));
        }
        const Sketch::Circle& circle = sketch_.circles.at(id);
        radii_[id] = parameter(circle.radius, circle.formula.empty() ? unknown : given);
        const Handle radius = entity(Slvs_MakeDistance(0, unknown, plane_, radii_[id]));
        return edges_[id] = entity(Slvs_MakeCircle(0, unknown, plane_, points_.at(circle.centre), normal_, radius));
    }

    void require(int type, std::array<Handle, 2> points, std::array<Handle, 2> edges, double value = 0) {
        constraints_.push_back(Slvs_MakeConstraint(static_cast<Handle>(constraints_.size() + 1), unknown, type, plane_,
                                                   value, points[0], points[1], edges[0], edges[1]));
    }

    void putOn(Handle place, const std::string& id) {
        require(lineOf(sketch_, id) != nullptr ? SLVS_C_PT_LINE_DISTANCE : SLVS_C_PT_ON_CIRCLE, {place}, {edge(id)});
    }

    /// Where an arc or circle is nearest to touching another edge.
    Point touchingPlace(const std::string& id, const std::string& other) const {
        const Round round = *roundOf(sketch_, id);
        const Point centre = sketch_.points.at(round.centre);
        const std::optional<Round> otherRound = roundOf(sketch_, other);
        const Point target = otherRound ? sketch_.points.at(otherRound->centre)
                                        : spanOf(sketch_, {Kind::Distance, {round.centre}, {other}})[0];
        const Point reach = target == centre ? Point{round.radius, 0} : unit(target - centre) * round.radius;
        const auto miss = [&](Point place) {
            return std::abs(norm(place - target) - (otherRound ? otherRound->radius : 0));
        };
        return miss(centre + reach) <= miss(centre - reach) ? centre + reach : centre - reach;
    }

    /// At the common point, the radius is square to the line or runs along the other radius.
    void addTangent(std::string round, std::string other) {
        if (lineOf(sketch_, round) != nullptr)
            std::swap(round, other);
        Handle common = 0;
        for (const std::string& end : endsOf(sketch_, round))
            if (std::ranges::count(endsOf(sketch_, other), end) > 0)
                common = points_.at(end);
        if (common == 0) {
            common = point(touchingPlace(round, other), unknown);
            putOn(common, round);
            putOn(common, other);
        }
        const auto radiusOf = [&](const std::string& id) {
            return line(points_.at(roundOf(sketch_, id)->centre), common);
        };
        if (lineOf(sketch_, other) != nullptr)
            require(SLVS_C_PERPENDICULAR, {}, {radiusOf(round), edge(other)});
        else
            require(SLVS_C_PARALLEL, {}, {radiusOf(round), radiusOf(other)});
    }

    void addDimension(const Sketch::Constraint& dimension, std::array<Handle, 2> points, std::array<Handle, 2> edges,
                      double value) {
        const Sketch& sides = options_.sides;
        const auto along = [&](int index) {
            const Sketch::Line& ends = *lineOf(sides, dimension.edges[index]);
            return sides.points.at(ends.to) - sides.points.at(ends.from);
        };
        if (dimension.kind == Kind::Radius || dimension.kind == Kind::Diameter)
            return require(SLVS_C_DIAMETER, {}, edges, dimension.kind == Kind::Radius ? 2 * value : value);
        if (dimension.kind == Kind::Angle) {
            const auto [first, second] = cornerOf(sides, dimension).arms;
            const bool reversed = dot(first, along(0)) * dot(second, along(1)) < 0;
            return require(SLVS_C_ANGLE, {}, edges, reversed ? 180 - value : value);
        }
        const auto [from, to] = spanOf(sides, dimension);
        if (dimension.kind == Kind::Length) {
            const Ids ends = endsOf(sketch_, dimension.edges[0]);
            require(SLVS_C_PT_PT_DISTANCE, {points_.at(ends[0]), points_.at(ends[1])}, {}, value);
        } else if (dimension.kind != Kind::Distance) {
            const Point axis = dimension.kind == Kind::DistanceX ? Point{1, 0} : Point{0, 1};
            const Handle tip = point(axis, given);
            require(SLVS_C_PROJ_PT_DISTANCE, points, {line(tip, point({}, given))},
                    std::copysign(value, dot(to - from, axis)));
        } else if (dimension.edges.empty()) {
            require(SLVS_C_PT_PT_DISTANCE, points, {}, value);
        } else {
            require(SLVS_C_PT_LINE_DISTANCE, points, edges, std::copysign(value, cross(to - from, along(0))));
        }
    }

    void add(const Sketch::Constraint& constraint, double value) {
        std::array<Handle, 2> points{};
        std::array<Handle, 2> edges{};
        std::ranges::transform(constraint.points, points.begin(),
                               [&](const std::string& id) { return points_.at(id); });
        std::ranges::transform(constraint.edges, edges.begin(), [&](const std::string& id) { return edge(id); });
        switch (constraint.kind) {
        case Kind::Fixed:
            return;
        case Kind::Horizontal:
            return require(SLVS_C_HORIZONTAL, points, edges);
        case Kind::Vertical:
            return require(SLVS_C_VERTICAL, points, edges);
        case Kind::Coincident:
            return constraint.edges.empty() ? require(SLVS_C_POINTS_COINCIDENT, points, {})
                                            : putOn(points[0], constraint.edges[0]);
        case Kind::Tangent:
            return addTangent(constraint.edges[0], constraint.edges[1]);
        case Kind::Parallel:
            return require(SLVS_C_PARALLEL, {}, edges);
        case Kind::Perpendicular:
            return require(SLVS_C_PERPENDICULAR, {}, edges);
        case Kind::Equal:
            return require(roundOf(sketch_, constraint.edges[0]) ? SLVS_C_EQUAL_RADIUS : SLVS_C_EQUAL_LENGTH_LINES, {},
                           edges);
        case Kind::Symmetric:
            return require(SLVS_C_SYMMETRIC_LINE, points, edges);
        default:
            return addDimension(constraint, points, edges, value);
        }
    }

    Sketch& sketch_;
    const SlvsOptions& options_;
    std::vector<Slvs_Param> parameters_;
    std::vector<Slvs_Entity> entities_;
    std::vector<Slvs_Constraint> constraints_;
    Ids owners_; ///< Our constraint for each of the library's.
    std::map<std::string, Handle> points_;
    std::map<std::string, Handle> edges_;
    std::map<std::string, Handle> radii_;
    Handle normal_ = 0;
    Handle plane_ = 0;
};

} // namespace

SlvsOutcome solveCluster(Sketch& sketch, const Cluster& cluster, const SlvsOptions& options) {
    return System(sketch, cluster, options).solve();
}

} // namespace platecrack
