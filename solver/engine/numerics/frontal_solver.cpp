#include "solver/engine/numerics/frontal_solver.h"

#include "solver/engine/numerics/dense_kernels.h"
#include "solver/engine/numerics/dissection.h"
#include "solver/support/errors.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"
#include "solver/support/prefetch.h"

#include <atomic>
#include <utility>

namespace platecrack {
namespace {

/// This thread's scratch space, of at least the given length and aligned for vector loads.
double* workspace(std::size_t length) {
    thread_local std::vector<double> space;
    constexpr std::size_t alignment = 64;
    if (space.size() < length + alignment)
        space.resize(length + alignment);
    void* start = space.data();
    std::size_t bytes = space.size() * sizeof(double);
    return static_cast<double*>(std::align(alignment, length * sizeof(double), start, bytes));
}

/// Without the spare room that a vector takes when it grows. The values are lost.
template <class Value>
void resizeTightly(std::vector<Value>& values, std::size_t size) {
    if (size > values.capacity())
        values = std::vector<Value>();
    values.resize(size);
}

template <int PerNode>
class FrontalSolver : public LinearSolver {
public:
    FrontalSolver(std::shared_ptr<Dissection> tree, std::stop_token stop)
        : tree_(std::move(tree)), stop_(std::move(stop)) {}

    bool factorise(const MeshPointer& mesh, const Flags& changed, const ElementMatrix& element) override {
        tree_->follow(mesh);
        const PhaseTimer timer("factorisation");
        if (std::exchange(generation_, tree_->generation()) != tree_->generation())
            factors_.clear();
        factors_.resize(tree_->frontCount());
        for (const int t : parallelSelect(mesh->triangleCount(), [&](int each) { return changed[each] != 0; }))
            for (const Front* front = &tree_->leafOf(t); front != nullptr && factors_[front->index].version != 0;
                 front = front->parent)
                factors_[front->index].version = 0;

        std::atomic<bool> failed = false;
        const auto isStale = [&](const Front& front) { return factors_[front.index].version != front.version; };
        tree_->upward(isStale, [&](const Front& front) {
            if (!failed && (stop_.stop_requested() || !factoriseFront(front, element)))
                failed = true;
        });
        throwIfStopped(stop_);
        return !failed;
    }

    void forward(const std::vector<std::span<double>>& sides) override {
        const PhaseTimer timer("substitution");
        const auto forwardAll = [&](const Front& front) {
            Factor& factor = factors_[front.index];
            factor.passedLoads.resize(sides.size() * PerNode * front.outerNodes().size());
            for (std::size_t side = 0; side < sides.size(); ++side)
                forwardThrough(front, side, sides[side].data());
        };
        tree_->upward([](const Front&) { return true; }, forwardAll);
    }

    void backward(std::span<double> values) override {
        const PhaseTimer timer("substitution");
        tree_->downward([&](const Front& front) { backwardThrough(front, values.data()); });
    }

private:
    struct Factor {
        int version = 0;
        std::vector<float> panel;
        std::vector<double> complement;  ///< Its lower triangle, by columns.
        std::vector<double> passedLoads; ///< What forward substitution hands to the parent, side by side.
    };

    static int sizeOf(const Front& front) { return PerNode * static_cast<int>(front.nodes.size()); }

    static void addTriangles(const Front& front, const ElementMatrix& element, double* matrix, long stride) {
        constexpr int size = 3 * PerNode;
        std::array<double, std::size_t{size} * size> local{};
        const int* slots = front.cornerSlots.data();
        for (const int t : front.triangles) {
            element(t, local.data());
            // Entries above the diagonal are added too: they are never read, and a test would cost more.
            for (int j = 0; j < size; ++j) {
                double* column = matrix + (slots[j / PerNode] * PerNode + j % PerNode) * stride;
                for (int i = 0; i < size; ++i)
                    column[slots[i / PerNode] * PerNode + i % PerNode] += local[j * size + i];
            }
            slots += 3;
        }
    }

    void addComplement(const Front& child, double* matrix, long stride) const {
        const double* source = factors_[child.index].complement.data();
        const std::vector<int>& slots = child.parentSlots;
        for (std::size_t j = 0; j < slots.size(); ++j) {
            for (int part = 0; part < PerNode; ++part) {
                double* column = matrix + (slots[j] * PerNode + part) * stride;
                for (int k = part; k < PerNode; ++k)
                    column[slots[j] * PerNode + k] += *source++;
                for (std::size_t i = j + 1; i < slots.size(); ++i, source += PerNode) {
                    double* target = column + long{PerNode} * slots[i];
#pragma omp simd
                    for (int k = 0; k < PerNode; ++k)
                        target[k] += source[k];
                }
            }
        }
    }

    bool factoriseFront(const Front& front, const ElementMatrix& element) {
        const int size = sizeOf(front);
        const long stride = strideOf(size);
        double* matrix = workspace(stride * stride);
        for (long j = 0; j < paddedSize(size); ++j)
            std::fill(matrix + j * stride + j / 8 * 8, matrix + (j + 1) * stride, 0.0);
        if (front.isLeaf())
            addTriangles(front, element, matrix, stride);
        else
            for (const auto& child : front.children)
                addComplement(*child, matrix, stride);
        const int inner = PerNode * front.innerCount;
        if (!partialCholesky(matrix, size, inner))
            return false;
        Factor& factor = factors_[front.index];
        resizeTightly(factor.panel, panelLength(size, inner));
        packPanel(matrix, size, inner, factor.panel.data());
        resizeTightly(factor.complement, (size - inner) * (size - inner + 1L) / 2);
        double* kept = factor.complement.data();
        for (long j = inner; j < size; ++j)
            kept = std::copy(matrix + j * stride + j, matrix + j * stride + size, kept);
        factor.version = front.version;
        return true;
    }

    static void load(std::span<const int> nodes, const double* values, double* local) {
        for (const long node : nodes)
            for (int k = 0; k < PerNode; ++k)
                *local++ = values[PerNode * node + k];
    }

    static void storeInner(const Front& front, const double* local, double* values) {
        for (const long node : std::span(front.nodes).first(front.innerCount))
            for (int k = 0; k < PerNode; ++k)
                values[PerNode * node + k] = *local++;
    }

    double* passedLoad(const Front& front, std::size_t side) {
        return factors_[front.index].passedLoads.data() + side * PerNode * front.outerNodes().size();
    }

    /// Asks for the nodes of the front that is likely to come next, and returns its panel.
    std::span<const float> approach(const Front* front) const {
        if (front == nullptr)
            return {};
        prefetchAll(front->nodes);
        return factors_[front->index].panel;
    }

    void forwardThrough(const Front& front, std::size_t side, double* values) {
        const int size = sizeOf(front);
        const int inner = PerNode * front.innerCount;
        double* local = workspace(paddedSize(size));
        load(std::span(front.nodes).first(front.innerCount), values, local);
        std::fill(local + inner, local + paddedSize(size), 0.0);
        if (!front.isLeaf()) {
            for (const auto& child : front.children) {
                const double* passed = passedLoad(*child, side);
                for (const long slot : child->parentSlots)
                    for (int k = 0; k < PerNode; ++k)
                        local[PerNode * slot + k] += *passed++;
            }
        }
        // The later sides are mostly forces on an edge, which never reach the fronts inside the plate.
        if (side == 0 || std::any_of(local, local + inner, [](double value) { return value != 0; }))
            forwardSubstitute(factors_[front.index].panel.data(), size, inner, local,
                              side == 0 ? approach(front.next) : std::span<const float>());
        storeInner(front, local, values);
        std::copy(local + inner, local + size, passedLoad(front, side));
    }

    void backwardThrough(const Front& front, double* values) const {
        const int size = sizeOf(front);
        double* local = workspace(size + 4);
        std::fill_n(local + size, 4, 0.0);
        load(front.nodes, values, local);
        backSubstitute(factors_[front.index].panel.data(), size, PerNode * front.innerCount, local,
                       approach(front.previous));
        storeInner(front, local, values);
    }

    std::shared_ptr<Dissection> tree_;
    std::stop_token stop_;
    int generation_ = 0;
    std::vector<Factor> factors_;
};

} // namespace

std::unique_ptr<LinearSolver> makeFrontalSolver(int unknownsPerNode, std::shared_ptr<Dissection> dissection,
                                                std::stop_token stop) {
    if (unknownsPerNode == 1)
        return std::make_unique<FrontalSolver<1>>(std::move(dissection), std::move(stop));
    return std::make_unique<FrontalSolver<2>>(std::move(dissection), std::move(stop));
}

} // namespace platecrack
