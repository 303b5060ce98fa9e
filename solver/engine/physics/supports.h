// The supports and loads of a case, as holds and forces at the nodes of one mesh.
#pragma once

#include "solver/case/model/borders.h"
#include "solver/case/model/gate_motion.h"
#include "solver/engine/mesh/mesh.h"
#include "solver/engine/physics/state.h"

#include <functional>

namespace platecrack {

class Supports {
public:
    /// The directions, none parallel, in which a node's displacement is prescribed.
    struct Hold {
        int node = 0;
        int count = 0;
        std::array<Point, 2> directions{};
        std::array<int, 2> owners{};                 ///< Which support; -1 for a hold against drifting.
        std::array<const TimeFunction*, 2> values{}; ///< Zero if null.

        /// The part of a vector along which the node is free.
        Point free(Point vector) const {
            return count == 2 ? Point{} : vector - directions[0] * dot(vector, directions[0]);
        }
    };

    /// If the plate could move as a rigid body, the fewest holds that stop it are added. They cause no stress.
    Supports(const Case& plate, const Outline& outline, const MeshPointer& startingMesh);

    /// Moves to the starting mesh or any refinement of it.
    void follow(const MeshPointer& mesh);
    bool heldAgainstDrifting() const { return canDrift_; }
    /// Where contacts or clamps must be able to move the plate, these take the place of the holds against drifting:
    /// nodes and directions for springs that are too soft to matter.
    const std::vector<std::pair<int, Point>>& tethers() const { return tethers_; }
    /// The ids of the conditions that hold nodes.
    const std::vector<std::string>& names() const { return names_; }

    const Hold* holdAt(int node) const { return holdIndices_[node] < 0 ? nullptr : &holds_[holdIndices_[node]]; }
    void prescribe(double time, std::vector<Point>& displacement) const;
    /// The forces of the pressures and of the gate's drag. Throws RunError if they would push a free plate away.
    void load(const State& state, std::vector<Point>& forces) const;
    /// The force of each support on the plate, from the force that each node needs.
    std::vector<Point> reactions(const std::function<Point(int)>& needed) const;

private:
    struct Applied {
        const Condition* condition;
        std::vector<int> curves;
    };
    using Motion = std::array<double, 3>; ///< Rigid: along x, along y and turning.

    void add(int node, Point direction, int owner, const TimeFunction* value = nullptr);
    void holdEdge(const Mesh::BoundaryEdge& edge, int owner);
    void stopDrifting();
    /// A rigid motion that neither the holds nor the conditions resist.
    std::optional<Motion> freeMotion(const std::vector<Applied>& others) const;
    Motion workOf(Point force, int node) const;

    const Outline& outline_;
    const Service& service_;
    RegionFinder regions_;
    double thickness_;
    std::optional<GateMotion> gate_;
    int images_; ///< The drawn part and its mirror image share the drag.
    bool canDrift_ = false;
    std::vector<std::pair<int, Point>> tethers_;
    std::vector<Applied> supports_;
    std::vector<Applied> pressures_;
    std::vector<std::string> names_;
    std::vector<std::pair<int, Point>> driftHolds_;
    std::vector<Motion> freeMotions_;
    MeshPointer mesh_;
    std::vector<Hold> holds_;
    std::vector<int> holdIndices_;
};

} // namespace platecrack
