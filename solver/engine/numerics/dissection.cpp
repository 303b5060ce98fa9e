#include "solver/engine/numerics/dissection.h"

#include "solver/engine/numerics/partition.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <bit>
#include <numeric>
#include <omp.h>
#include <utility>

namespace platecrack {
namespace {

constexpr int leafSize = 96;
constexpr int deepest = 62;
/// Cuts chosen for a coarser mesh may come to run along a crack, so the tree is made anew after this much growth.
constexpr double growthBeforeRebuild = 1.3;

template <class Wanted, class Visit>
void postOrder(Front& front, const Wanted& wanted, const Visit& visit) {
    if (!wanted(front))
        return;
    if (!front.isLeaf())
        for (const auto& child : front.children)
            postOrder(*child, wanted, visit);
    visit(front);
}

void preOrder(const Front& front, const Dissection::Visitor& visit) {
    visit(front);
    if (front.isLeaf())
        return;
    preOrder(*front.children[1], visit);
    preOrder(*front.children[0], visit);
}

template <class Wanted, class Visit>
void climb(const std::vector<std::vector<Front*>>& levels, const Wanted& wanted, const Visit& visit) {
#pragma omp parallel
    for (auto level = levels.rbegin(); level != levels.rend(); ++level) {
#pragma omp for schedule(dynamic)
        for (Front* front : *level) {
            if (level == levels.rbegin())
                postOrder(*front, wanted, visit);
            else if (wanted(*front))
                visit(*front);
        }
    }
}

/// The depth at which there are about eight subtrees for each thread.
int sharedDepth() {
    return 2 + static_cast<int>(std::bit_width(static_cast<unsigned>(omp_get_max_threads())));
}

} // namespace

void Dissection::follow(const MeshPointer& mesh) {
    if (mesh == mesh_)
        return;
    const PhaseTimer timer("ordering");
    const MeshPointer coarser = std::exchange(mesh_, mesh);
    ++version_;
    leaves_.resize(mesh->triangles.size());
    nodeDepths_.resize(mesh->nodes.size());
    if (coarser && mesh->follows(*coarser) && mesh->triangleCount() < growthBeforeRebuild * trianglesAtRebuild_)
        update(*coarser);
    else
        rebuild();
    link();
    analyseChanged();
}

void Dissection::link() {
    Front* last = nullptr;
    const auto all = [](const Front&) { return true; };
    postOrder(*root_, all, [&](Front& front) {
        front.previous = last;
        front.next = nullptr;
        if (last != nullptr)
            last->next = &front;
        last = &front;
    });
}

void Dissection::rebuild() {
    ++generation_;
    trianglesAtRebuild_ = mesh_->triangleCount();
    root_ = std::make_unique<Front>();
    root_->triangles.resize(mesh_->triangles.size());
    std::iota(root_->triangles.begin(), root_->triangles.end(), 0);
    for (int depth = 0; depth <= sharedDepth(); ++depth) {
        listLevels();
#pragma omp parallel for schedule(dynamic)
        for (Front* front : levels_[depth])
            divide(*front, depth < sharedDepth() ? depth + 1 : deepest);
    }
    frontCount_ = 0;
    number(*root_);
    parallelFor(mesh_->nodeCount(), [&](int node) { nodeDepths_[node] = depthOf(node); });
}

void Dissection::update(const Mesh& coarser) {
    std::vector<Front*> touched;
    for (int t = coarser.triangleCount(); t < mesh_->triangleCount(); ++t) {
        Front* leaf = leaves_[t] = leaves_[mesh_->triangleParents[t]];
        leaf->triangles.push_back(t);
        if (leaf->version != version_)
            touched.push_back(leaf);
        for (Front* front = leaf; front != nullptr && front->version != version_; front = front->parent)
            front->version = version_;
    }
    std::vector<int> triangles;
    for (const Front* leaf : touched)
        triangles.insert(triangles.end(), leaf->triangles.begin(), leaf->triangles.end());
#pragma omp parallel for schedule(dynamic)
    for (Front* leaf : touched)
        divide(*leaf, deepest);
    for (Front* leaf : touched)
        if (!leaf->isLeaf())
            for (const auto& child : leaf->children)
                number(*child);
    // A node that other leaves share keeps its depth, so their fronts stay valid.
    for (const int t : triangles)
        for (const int node : mesh_->triangles[t])
            nodeDepths_[node] = depthOf(node);
    listLevels();
}

void Dissection::divide(Front& front, int depthLimit) {
    if (front.depth >= depthLimit)
        return;
    if (std::ssize(front.triangles) <= leafSize) {
        for (const int t : front.triangles)
            leaves_[t] = &front;
        return;
    }
    std::vector<int> triangles = std::exchange(front.triangles, {});
    front.cornerSlots = {};
    const auto middle = triangles.begin() + partitionTriangles(*mesh_, triangles);
    for (const unsigned side : {0U, 1U}) {
        Front& child = *(front.children[side] = std::make_unique<Front>());
        child.parent = &front;
        child.depth = front.depth + 1;
        child.path = front.path | std::uint64_t{side} << (63 - front.depth);
        child.triangles.assign(side == 0 ? triangles.begin() : middle, side == 0 ? middle : triangles.end());
        divide(child, depthLimit);
    }
}

void Dissection::number(Front& front) {
    const auto all = [](const Front&) { return true; };
    postOrder(front, all, [&](Front& each) {
        each.index = frontCount_++;
        each.version = version_;
    });
}

void Dissection::listLevels() {
    levels_.assign(sharedDepth() + 1, {});
    levels_[0] = {root_.get()};
    for (std::size_t depth = 1; depth < levels_.size(); ++depth)
        for (const Front* front : levels_[depth - 1])
            if (!front->isLeaf())
                levels_[depth].insert(levels_[depth].end(), {front->children[0].get(), front->children[1].get()});
}

/// A node is eliminated in the smallest front that has all its triangles.
int Dissection::depthOf(int node) const {
    const Front& first = *leaves_[mesh_->corners(node).front() / 3];
    std::uint64_t differences = 0;
    for (const int corner : mesh_->corners(node))
        differences |= leaves_[corner / 3]->path ^ first.path;
    return std::min(first.depth, std::countl_zero(differences));
}

std::uint64_t Dissection::rank(int node) const {
    return static_cast<std::uint64_t>(deepest - nodeDepths_[node]) << 32U | static_cast<unsigned>(node);
}

void Dissection::analyseChanged() {
    const auto changed = [&](const Front& front) { return front.version == version_; };
    climb(levels_, changed, [&](Front& front) {
        if (front.isLeaf())
            analyseLeaf(front);
        else
            analyseBranch(front);
        const auto isInner = [&](int node) { return nodeDepths_[node] == front.depth; };
        front.innerCount = static_cast<int>(std::ranges::partition_point(front.nodes, isInner) - front.nodes.begin());
    });
}

void Dissection::analyseLeaf(Front& front) const {
    std::vector<std::pair<std::uint64_t, int>> corners;
    corners.reserve(3 * front.triangles.size());
    for (const int t : front.triangles)
        for (const int node : mesh_->triangles[t])
            corners.emplace_back(rank(node), static_cast<int>(corners.size()));
    std::ranges::sort(corners, {}, [](const auto& corner) { return corner.first; });
    front.nodes.clear();
    front.cornerSlots.resize(corners.size());
    for (const auto& [key, corner] : corners) {
        const int node = mesh_->triangles[front.triangles[corner / 3]][corner % 3];
        if (front.nodes.empty() || front.nodes.back() != node)
            front.nodes.push_back(node);
        front.cornerSlots[corner] = static_cast<int>(front.nodes.size()) - 1;
    }
}

void Dissection::analyseBranch(Front& front) const {
    const auto byRank = [&](int node) { return rank(node); };
    front.nodes.clear();
    front.nodes.reserve(front.children[0]->outerNodes().size() + front.children[1]->outerNodes().size());
    std::ranges::set_union(front.children[0]->outerNodes(), front.children[1]->outerNodes(),
                           std::back_inserter(front.nodes), {}, byRank, byRank);
    for (const auto& child : front.children) {
        child->parentSlots.resize(child->outerNodes().size());
        int slot = 0;
        for (std::size_t i = 0; i < child->parentSlots.size(); ++i) {
            while (front.nodes[slot] != child->outerNodes()[i])
                ++slot;
            child->parentSlots[i] = slot;
        }
    }
}

void Dissection::upward(const Filter& wanted, const Visitor& visit) const {
    climb(levels_, wanted, visit);
}

void Dissection::downward(const Visitor& visit) const {
#pragma omp parallel
    for (const std::vector<Front*>& level : levels_) {
#pragma omp for schedule(dynamic)
        for (auto each = level.rbegin(); each != level.rend(); ++each) {
            const Front* front = *each;
            if (&level == &levels_.back())
                preOrder(*front, visit);
            else
                visit(*front);
        }
    }
}

} // namespace platecrack
