// Nested dissection of a mesh: a binary tree of ever smaller sets of triangles, which follows refinement locally.
#pragma once

#include "solver/engine/mesh/mesh.h"

#include <functional>

namespace platecrack {

/// The nodes that one set of triangles eliminates, and those that it shares with the rest of the mesh.
struct Front {
    Front* parent = nullptr;
    std::array<std::unique_ptr<Front>, 2> children;
    /// In the order in which one thread goes upward.
    const Front* previous = nullptr;
    const Front* next = nullptr;
    int depth = 0;
    std::uint64_t path = 0; ///< The turns from the root, in the leading bits.
    int index = 0;          ///< Below Dissection::frontCount().
    int version = 0;        ///< Changes whenever the triangles below do.

    std::vector<int> triangles;   ///< Leaves only.
    std::vector<int> cornerSlots; ///< Leaves only: where each corner of each triangle stands in `nodes`.
    /// In the order of elimination. Only the first `innerCount` are eliminated here.
    std::vector<int> nodes;
    int innerCount = 0;
    std::vector<int> parentSlots; ///< Where each of the other nodes stands in the parent's; rising.

    bool isLeaf() const { return !children[0]; }
    std::span<const int> outerNodes() const { return std::span(nodes).subspan(innerCount); }
};

class Dissection {
public:
    using Visitor = std::function<void(const Front&)>;
    using Filter = std::function<bool(const Front&)>;

    void follow(const MeshPointer& mesh);

    int frontCount() const { return frontCount_; }
    const Front& leafOf(int triangle) const { return *leaves_[triangle]; }
    /// Counts the times that the tree was made anew.
    int generation() const { return generation_; }

    /// Visits, in parallel, children before their parent. A front that is not wanted hides all below it.
    void upward(const Filter& wanted, const Visitor& visit) const;
    /// Visits, in parallel, a parent before its children.
    void downward(const Visitor& visit) const;

private:
    void rebuild();
    void update(const Mesh& coarser);
    void divide(Front& front, int depthLimit);
    void number(Front& front);
    void listLevels();
    void link();
    void analyseChanged();
    void analyseLeaf(Front& front) const;
    void analyseBranch(Front& front) const;
    int depthOf(int node) const;
    std::uint64_t rank(int node) const;

    MeshPointer mesh_;
    std::unique_ptr<Front> root_;
    std::vector<Front*> leaves_;
    std::vector<std::uint8_t> nodeDepths_; ///< Of the front that eliminates each node.
    /// The fronts near the root by depth. Those of the last level stand for their whole subtrees.
    std::vector<std::vector<Front*>> levels_;
    int frontCount_ = 0;
    int version_ = 0;
    int generation_ = 0;
    int trianglesAtRebuild_ = 0;
};

} // namespace platecrack
