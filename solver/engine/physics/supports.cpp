#include "solver/engine/physics/supports.h"

#include "solver/support/errors.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace platecrack {
namespace {

/// The other plate bears on sound material. A chip or the rubble in a crack has no stiffness to resist its drag.
std::vector<double> draggedAreas(const State& state) {
    const Mesh& mesh = *state.mesh;
    std::vector<double> areas(mesh.nodes.size());
    const auto isLoose = [&](int corner) {
        return state.points[corner / 3].isFreed || state.points[corner / 3].isRubble;
    };
    for (int node = 0; node < mesh.nodeCount(); ++node)
        if (std::ranges::none_of(mesh.corners(node), isLoose))
            areas[node] = mesh.nodeArea(node) * (1 - state.damage[node]);
    return areas;
}

} // namespace

Supports::Supports(const Case& plate, const Outline& outline, const MeshPointer& startingMesh)
    : outline_(outline), service_(plate.service), regions_(plate, outline), thickness_(plate.thickness.value_or(1)),
      gate_(GateMotion::of(plate, outline)), images_(mirrorLines(plate, outline).empty() ? 1 : 2) {
    std::vector<Applied> pushers;
    for (const auto& [id, condition] : plate.conditions) {
        if (condition.isThermal())
            continue;
        std::vector<Applied>& kind = condition.onlyPushes() ? pushers : condition.isSupport() ? supports_ : pressures_;
        kind.push_back({&condition, curvesUnder(condition, plate, outline)});
        if (&kind == &supports_)
            names_.push_back(id);
    }
    follow(startingMesh);
    canDrift_ = freeMotion(pushers).has_value();
    stopDrifting();
    if (!pushers.empty()) {
        tethers_.swap(driftHolds_);
        freeMotions_.clear();
        mesh_.reset();
        follow(startingMesh);
    }
}

void Supports::follow(const MeshPointer& mesh) {
    if (mesh == mesh_)
        return;
    mesh_ = mesh;
    holds_.clear();
    holdIndices_.assign(mesh->nodes.size(), -1);
    for (int owner = 0; owner < std::ssize(supports_); ++owner)
        for (const Mesh::BoundaryEdge& edge : mesh->boundary())
            if (std::ranges::binary_search(supports_[owner].curves, edge.curve))
                holdEdge(edge, owner);
    for (const auto& [node, direction] : driftHolds_)
        add(node, direction, -1);
}

void Supports::holdEdge(const Mesh::BoundaryEdge& edge, int owner) {
    const Condition& condition = *supports_[owner].condition;
    for (const int node : {edge.from, edge.to}) {
        if (condition.kind == Condition::Kind::Roller || condition.kind == Condition::Kind::Symmetry)
            add(node, outline_.curves[edge.curve].normal(mesh_->nodes[node]), owner);
        if (condition.kind == Condition::Kind::Fixed || condition.x)
            add(node, {1, 0}, owner, condition.x ? &*condition.x : nullptr);
        if (condition.kind == Condition::Kind::Fixed || condition.y)
            add(node, {0, 1}, owner, condition.y ? &*condition.y : nullptr);
    }
}

void Supports::add(int node, Point direction, int owner, const TimeFunction* value) {
    if (holdIndices_[node] < 0) {
        holdIndices_[node] = static_cast<int>(holds_.size());
        holds_.push_back({node});
    }
    Hold& hold = holds_[holdIndices_[node]];
    // Two rollers that meet almost smoothly are one roller, not a pin.
    if (hold.count == 2 || (hold.count == 1 && std::abs(cross(hold.directions[0], direction)) < 1e-3))
        return;
    hold.directions[hold.count] = direction;
    hold.owners[hold.count] = owner;
    hold.values[hold.count++] = value;
}

Supports::Motion Supports::workOf(Point force, int node) const {
    return {force.x, force.y, cross(mesh_->nodes[node] - outline_.box.centre(), force) / outline_.box.diagonal()};
}

std::optional<Supports::Motion> Supports::freeMotion(const std::vector<Applied>& others) const {
    Eigen::Matrix3d resistance = Eigen::Matrix3d::Zero();
    const auto resist = [&](Point direction, int node) {
        const Eigen::Vector3d work(workOf(direction, node).data());
        resistance += work * work.transpose();
    };
    for (const Hold& hold : holds_)
        for (int k = 0; k < hold.count; ++k)
            resist(hold.directions[k], hold.node);
    for (const Applied& other : others)
        for (const Mesh::BoundaryEdge& edge : mesh_->boundary())
            if (std::ranges::binary_search(other.curves, edge.curve))
                resist(outline_.curves[edge.curve].normal(mesh_->nodes[edge.from]), edge.from);
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> modes(resistance);
    if (modes.eigenvalues()[0] > 1e-10 * modes.eigenvalues()[2])
        return std::nullopt;
    const Eigen::Vector3d motion = modes.eigenvectors().col(0);
    return Motion{motion[0], motion[1], motion[2]};
}

void Supports::stopDrifting() {
    const auto work = [&](Point direction, int node) { return Eigen::Vector3d(workOf(direction, node).data()); };
    for (int pass = 0; pass < 3; ++pass) {
        const std::optional<Motion> free = freeMotion({});
        if (!free)
            return;
        const Eigen::Vector3d motion(freeMotions_.emplace_back(*free).data());
        // Hold the node that this motion moves farthest, in the direction that it moves.
        const auto travel = [&](int node) {
            return Point{work({1, 0}, node).dot(motion), work({0, 1}, node).dot(motion)};
        };
        const int node = std::ranges::max(mesh_->boundary(), {}, [&](const Mesh::BoundaryEdge& edge) {
                             return norm(travel(edge.from));
                         }).from;
        driftHolds_.emplace_back(node, unit(travel(node)));
        add(node, unit(travel(node)), -1);
    }
}

void Supports::prescribe(double time, std::vector<Point>& displacement) const {
    std::map<const TimeFunction*, double> values{{nullptr, 0}};
    const auto valueOf = [&](const TimeFunction* function) {
        const auto [entry, isNew] = values.try_emplace(function);
        return isNew ? entry->second = function->at(time) : entry->second;
    };
    for (const Hold& hold : holds_) {
        const auto [first, second] = hold.directions;
        Point& moved = displacement[hold.node];
        if (hold.count == 1)
            moved = hold.free(moved) + first * valueOf(hold.values[0]);
        else
            moved = perpendicular(first * valueOf(hold.values[1]) - second * valueOf(hold.values[0])) *
                    (1 / cross(first, second));
    }
}

void Supports::load(const State& state, std::vector<Point>& forces) const {
    const double time = state.time;
    forces.assign(mesh_->nodes.size(), {});
    Eigen::Vector3d resultant = Eigen::Vector3d::Zero();
    double magnitude = 0;
    const auto apply = [&](Point force, int node) {
        forces[node] += force;
        resultant += Eigen::Vector3d(workOf(force, node).data());
        magnitude += norm(force);
    };
    if (const Point drag = gate_ ? gate_->at(time).drag : Point(); drag != Point()) {
        const std::vector<double> areas = draggedAreas(state);
        const double whole = images_ * std::reduce(areas.begin(), areas.end());
        for (int node = 0; node < mesh_->nodeCount(); ++node)
            apply(drag * (1e3 / thickness_ * areas[node] / whole), node);
    }
    for (const auto& [condition, curves] : pressures_) {
        const std::optional<double> clock = condition->clock(service_, time);
        const double pressure = clock ? condition->pressure.at(*clock) : 0;
        for (const Mesh::BoundaryEdge& edge : mesh_->boundary()) {
            if (!std::ranges::binary_search(curves, edge.curve))
                continue;
            const Point inward = perpendicular(mesh_->nodes[edge.to] - mesh_->nodes[edge.from]);
            const Point inside = (mesh_->nodes[edge.from] + mesh_->nodes[edge.to]) * 0.5 + inward * 0.1;
            for (const int node : {edge.from, edge.to})
                apply(inward * (pressure / 2 * (regions_.thicknessAt(inside) / thickness_)), node);
        }
    }
    for (const Motion& motion : freeMotions_)
        if (std::abs(resultant.dot(Eigen::Vector3d(motion.data()))) > 1e-4 * magnitude)
            throw RunError(Text::tr("At t = %1 s the pressures push the plate away, and no support resists them. Add "
                                    "a support, or balance the pressures.")
                               .with(time));
}

std::vector<Point> Supports::reactions(const std::function<Point(int)>& needed) const {
    std::vector<Point> sums(supports_.size());
    for (const Hold& hold : holds_) {
        const Point force = needed(hold.node);
        for (int k = 0; k < hold.count; ++k) {
            const Point own = hold.directions[k];
            const Point other = hold.count == 2 ? hold.directions[1 - k] : perpendicular(own);
            if (hold.owners[k] >= 0)
                sums[hold.owners[k]] += own * (cross(force, other) / cross(own, other));
        }
    }
    return sums;
}

} // namespace platecrack
