// A factorisation of all levels together would cost a thousand times that of one. So the corrections come from
// conjugate gradients, each of whose steps solves exactly through the thickness of every node, and then in the plane
// for the mean through the thickness. The second leaves no heat unaccounted for at any node.
#include "solver/case/model/levels.h"
#include "solver/engine/physics/conduction.h"
#include "solver/support/parallel.h"

namespace platecrack {
namespace {

/// By this the error must fall. Newton's method gains no more in an iteration, since the tables change as it goes.
constexpr double wantedFall = 0.05;
constexpr int mostGradients = 300;

class LayeredConduction : public Conduction {
public:
    LayeredConduction(const HeatCells& cells, DiffusionSystem& system);

    void conduct(const std::vector<double>& conductivity, const std::vector<double>& temperature,
                 std::vector<double>& outflows) override;
    bool solve(const std::vector<double>& conductivity, const std::vector<double>& reaction,
               std::vector<double>& residual) override;

private:
    /// Single precision is enough for a correction, and twice as quick.
    using Field = std::vector<float>;
    using Column = std::array<float, mostLevels>;

    std::size_t top(int index) const { return static_cast<std::size_t>(index) * levels_; }
    void assemble(const std::vector<double>& conductivity, int node);
    void factorise(const std::vector<double>& reaction, int node);
    /// The matrix times a field that is zero in the held cells.
    void multiply(const Field& field, int node, float* product) const;
    void solveColumn(int node);
    bool correctMeans();

    const HeatCells& cells_;
    const Mesh& mesh_;
    DiffusionSystem& system_;
    int levels_;
    std::vector<int> firstLinks_;             ///< Of each node.
    std::vector<int> linked_;                 ///< The node at a link's other end.
    std::vector<std::array<int, 2>> linksAt_; ///< From each corner to the next two of its triangle.

    Field sideways_; ///< The conductance of each link at each level.
    Field downward_; ///< From each cell to the one below.
    Field diagonal_;
    Field pivots_; ///< Their inverses. Zero in a held cell.
    std::vector<double> meanConductivity_;
    std::vector<double> meanReaction_;
    std::vector<double> means_;
    Field residual_;
    Field guess_;
    Field direction_;
    Field product_;
};

LayeredConduction::LayeredConduction(const HeatCells& cells, DiffusionSystem& system)
    : cells_(cells), mesh_(*cells.mesh), system_(system), levels_(cells.levels), firstLinks_{0},
      linksAt_(3 * mesh_.triangles.size()), meanConductivity_(mesh_.triangles.size()),
      meanReaction_(mesh_.nodes.size()), means_(mesh_.nodes.size()) {
    for (int node = 0; node < mesh_.nodeCount(); ++node) {
        for (const int corner : mesh_.corners(node)) {
            for (const int step : {1, 2}) {
                const int other = mesh_.triangles[corner / 3][(corner + step) % 3];
                const auto link = std::find(linked_.begin() + firstLinks_.back(), linked_.end(), other);
                linksAt_[corner][step - 1] = static_cast<int>(link - linked_.begin());
                if (link == linked_.end())
                    linked_.push_back(other);
            }
        }
        firstLinks_.push_back(static_cast<int>(linked_.size()));
    }
    sideways_.resize(linked_.size() * levels_);
    for (Field* field : {&downward_, &diagonal_, &pivots_, &residual_, &guess_, &direction_, &product_})
        field->resize(cells.count());
}

void LayeredConduction::assemble(const std::vector<double>& conductivity, int node) {
    std::fill_n(&sideways_[top(firstLinks_[node])], top(firstLinks_[node + 1] - firstLinks_[node]), 0);
    float* downward = &downward_[top(node)];
    std::fill_n(downward, levels_, 0);
    for (const int corner : mesh_.corners(node)) {
        const int t = corner / 3;
        const auto& [gradients, area] = mesh_.shape(t);
        const double* own = &conductivity[top(t)];
        const double* slabs = &cells_.slabs[top(cells_.levelCounts[t])];
        for (const int step : {1, 2}) {
            const double shape = -dot(gradients[corner % 3], gradients[(corner + step) % 3]) * area;
            float* link = &sideways_[top(linksAt_[corner][step - 1])];
            for (int level = 0; level < levels_; ++level)
                link[level] += static_cast<float>(shape * own[level] * slabs[level]);
        }
        for (int level = 0; level + 1 < cells_.levelCounts[t]; ++level)
            downward[level] += static_cast<float>(area * (own[level] + own[level + 1]));
    }
    for (int level = 0; level + 1 < levels_; ++level)
        downward[level] /= static_cast<float>(6 * cells_.thickness * (cells_.depths[level + 1] - cells_.depths[level]));
}

void LayeredConduction::conduct(const std::vector<double>& conductivity, const std::vector<double>& temperature,
                                std::vector<double>& outflows) {
    parallelFor(mesh_.nodeCount(), [&](int node) {
        assemble(conductivity, node);
        const double* own = &temperature[top(node)];
        double* outflow = &outflows[top(node)];
        outflow[0] = 0;
        for (int level = 1; level < levels_; ++level) {
            outflow[level] = downward_[top(node) + level - 1] * (own[level] - own[level - 1]);
            outflow[level - 1] -= outflow[level];
        }
        for (int link = firstLinks_[node]; link < firstLinks_[node + 1]; ++link) {
            const double* other = &temperature[top(linked_[link])];
            const float* conductance = &sideways_[top(link)];
#pragma omp simd
            for (int level = 0; level < levels_; ++level)
                outflow[level] += conductance[level] * (own[level] - other[level]);
        }
    });
}

void LayeredConduction::factorise(const std::vector<double>& reaction, int node) {
    Column sums{};
    for (int link = firstLinks_[node]; link < firstLinks_[node + 1]; ++link)
        for (int level = 0; level < levels_; ++level)
            sums[level] += sideways_[top(link) + level];
    double whole = 0;
    for (std::size_t cell = top(node); cell < top(node + 1); ++cell) {
        const bool isHeld = reaction[cell] == infinity;
        const double own = isHeld ? 0 : reaction[cell] * cells_.volumes[cell];
        const float above = cell > top(node) ? downward_[cell - 1] : 0;
        whole += own;
        diagonal_[cell] = static_cast<float>(own) + sums[cell - top(node)] + above + downward_[cell];
        pivots_[cell] = isHeld ? 0 : 1 / (diagonal_[cell] - (above > 0 ? above * above * pivots_[cell - 1] : 0));
    }
    meanReaction_[node] = reaction[top(node)] == infinity ? infinity : whole / mesh_.nodeArea(node);
}

void LayeredConduction::multiply(const Field& field, int node, float* product) const {
    const float* own = &field[top(node)];
    const float* diagonal = &diagonal_[top(node)];
    const float* downward = &downward_[top(node)];
    product[0] = diagonal[0] * own[0] - downward[0] * own[1];
    for (int level = 1; level < levels_; ++level)
        product[level] = diagonal[level] * own[level] - downward[level - 1] * own[level - 1] -
                         (level + 1 < levels_ ? downward[level] * own[level + 1] : 0);
    for (int link = firstLinks_[node]; link < firstLinks_[node + 1]; ++link) {
        const float* other = &field[top(linked_[link])];
        const float* conductance = &sideways_[top(link)];
#pragma omp simd
        for (int level = 0; level < levels_; ++level)
            product[level] -= conductance[level] * other[level];
    }
}

void LayeredConduction::solveColumn(int node) {
    const float* downward = &downward_[top(node)];
    const float* pivots = &pivots_[top(node)];
    const float* residual = &residual_[top(node)];
    float* guess = &guess_[top(node)];
    guess[0] = residual[0] * pivots[0];
    for (int level = 1; level < levels_; ++level)
        guess[level] = residual[level] * pivots[level] + downward[level - 1] * pivots[level] * guess[level - 1];
    for (int level = levels_ - 2; level >= 0; --level)
        guess[level] += downward[level] * pivots[level] * guess[level + 1];
}

/// Adds to the guess what it still lacks in the mean through the thickness.
bool LayeredConduction::correctMeans() {
    parallelFor(mesh_.nodeCount(), [&](int node) {
        Column product; // NOLINT(cppcoreguidelines-pro-type-member-init): filled before use
        multiply(guess_, node, product.data());
        double sum = 0;
        for (int level = 0; level < levels_; ++level)
            sum += pivots_[top(node) + level] != 0 ? residual_[top(node) + level] - product[level] : 0;
        means_[node] = sum;
    });
    if (!system_.solve(cells_.mesh, meanConductivity_, meanReaction_, means_))
        return false;
    parallelFor(mesh_.nodeCount(), [&](int node) {
        for (std::size_t cell = top(node); cell < top(node + 1); ++cell)
            guess_[cell] += pivots_[cell] != 0 ? static_cast<float>(means_[node]) : 0;
    });
    return true;
}

bool LayeredConduction::solve(const std::vector<double>& conductivity, const std::vector<double>& reaction,
                              std::vector<double>& residual) {
    const int nodes = mesh_.nodeCount();
    parallelFor(mesh_.triangleCount(), [&](int t) {
        meanConductivity_[t] = 0;
        for (int level = 0; level < levels_; ++level)
            meanConductivity_[t] += conductivity[top(t) + level] * cells_.slab(t, level);
    });
    std::vector<double>& correction = residual;
    parallelFor(nodes, [&](int node) {
        factorise(reaction, node);
        for (std::size_t cell = top(node); cell < top(node + 1); ++cell) {
            residual_[cell] = static_cast<float>(residual[cell]);
            correction[cell] = direction_[cell] = product_[cell] = 0;
        }
        solveColumn(node);
    });
    const auto sumsWith = [&](const Field& field, int node) {
        Point sums;
        for (std::size_t cell = top(node); cell < top(node + 1); ++cell)
            sums += Point{residual_[cell], product_[cell]} * field[cell];
        return sums;
    };
    double firstGain = 0;
    double curvature = 1;
    // Each direction is made conjugate to the last, which holds although the steps that give them are not symmetric.
    for (int iteration = 0; iteration < mostGradients; ++iteration) {
        if (!correctMeans())
            return false;
        const double coupling = parallelSum(nodes, [&](int node) { return sumsWith(guess_, node).y; });
        const auto share = static_cast<float>(coupling / curvature);
        parallelFor(nodes, [&](int node) {
            for (std::size_t cell = top(node); cell < top(node + 1); ++cell)
                direction_[cell] = guess_[cell] - share * direction_[cell];
        });
        const auto workAndCurvature = [&](int node) {
            multiply(direction_, node, &product_[top(node)]);
            return sumsWith(direction_, node);
        };
        const Point sums = parallelReduce(nodes, Point{}, workAndCurvature, std::plus());
        if (!(sums.y > 0))
            break;
        curvature = sums.y;
        const auto length = static_cast<float>(sums.x / curvature);
        const double gain = sums.x * length;
        firstGain = std::max(firstGain, gain);
        const bool isLast = gain <= square(wantedFall) * firstGain;
        parallelFor(nodes, [&](int node) {
            for (std::size_t cell = top(node); cell < top(node + 1); ++cell) {
                correction[cell] += length * direction_[cell];
                residual_[cell] -= length * product_[cell];
            }
            if (!isLast)
                solveColumn(node);
        });
        if (isLast)
            break;
    }
    return true;
}

} // namespace

std::unique_ptr<Conduction> makeLayeredConduction(const HeatCells& cells, DiffusionSystem& system) {
    return std::make_unique<LayeredConduction>(cells, system);
}

} // namespace platecrack
