#include "solver/engine/physics/springs.h"

#include "solver/support/parallel.h"

#include <Eigen/Cholesky>
#include <utility>

namespace platecrack {
namespace {

Point freePart(const Supports& supports, int node, Point vector) {
    const Supports::Hold* hold = supports.holdAt(node);
    return hold != nullptr ? hold->free(vector) : vector;
}

} // namespace

double Spring::stretch(const std::vector<Point>& displacement) const {
    double sum = 0;
    for (const auto& [node, weight] : weights)
        sum += dot(weight, displacement[node]);
    return sum;
}

double Spring::force(const std::vector<Point>& displacement) const {
    return regime < 0 ? least : regime > 0 ? most : preload + stiffness * stretch(displacement);
}

void Springs::reset(std::vector<Spring> springs, const std::vector<Point>& displacement, bool isSolution) {
    springs_ = std::move(springs);
    hasFriction_ = std::ranges::any_of(springs_, [](const Spring& spring) { return spring.friction.leader >= 0; });
    changeRegimes(displacement, false);
    // The limit on a wedge depends on whether it slides, so the regimes and the limits take turns.
    for (int turn = 0; turn < 3 && isSolution && hasFriction_; ++turn) {
        const std::vector<double> limits = frictionLimits(displacement);
        for (std::size_t i = 0; i < springs_.size(); ++i)
            if (springs_[i].friction.leader >= 0)
                springs_[i].least = -(springs_[i].most = limits[i]);
        changeRegimes(displacement, false);
    }
    misses_.assign(springs_.size(), 0);
    relaxation_ = 1;
}

// The sliding springs of a wedge are solved for. Where it locks there is no answer, and a huge limit makes them stick.
std::vector<double> Springs::frictionLimits(const std::vector<Point>& displacement) const {
    constexpr double locked = 0.01;
    std::vector<double> pressing(springs_.size());
    std::vector<double> easing(springs_.size(), 1);
    for (std::size_t i = 0; i < springs_.size(); ++i) {
        const Spring& spring = springs_[i];
        if (const int leader = spring.friction.leader; leader < 0)
            pressing[i] += spring.force(displacement);
        else if (spring.regime == 0)
            pressing[leader] += spring.friction.wedging * spring.force(displacement);
        else
            easing[leader] -= spring.regime * spring.friction.wedging * spring.friction.coefficient;
    }
    std::vector<double> limits(springs_.size());
    for (std::size_t i = 0; i < springs_.size(); ++i)
        if (const int leader = springs_[i].friction.leader; leader >= 0)
            limits[i] =
                springs_[i].friction.coefficient * std::max(pressing[leader], 0.0) / std::max(easing[leader], locked);
    return limits;
}

// On a taper the friction changes the pressure that it comes from, so plain repetition swings or creeps. Aitken's rule
// finds from the last two misses how far to go.
double Springs::renewFriction(const std::vector<Point>& displacement) {
    if (!hasFriction_)
        return 0;
    const std::vector<double> limits = frictionLimits(displacement);
    double whole = 0;
    Point secant;
    for (std::size_t i = 0; i < springs_.size(); ++i) {
        const bool slides = springs_[i].friction.leader >= 0 && springs_[i].regime != 0;
        const double miss = slides ? limits[i] - springs_[i].most : 0;
        if (const double last = std::exchange(misses_[i], miss); slides && last != 0)
            secant += Point{last, miss - last} * (miss - last);
        whole += std::abs(miss);
    }
    constexpr double timid = 0.2;
    constexpr double bold = 3;
    relaxation_ = secant.x < 0 ? std::clamp(-relaxation_ * secant.x / secant.y, timid, bold) : 1;
    for (std::size_t i = 0; i < springs_.size(); ++i) {
        if (Spring& spring = springs_[i]; spring.friction.leader >= 0) {
            spring.most = spring.regime == 0 || limits[i] == 0 ? limits[i]
                                                               : std::max(spring.most + relaxation_ * misses_[i], 0.0);
            spring.least = -spring.most;
        }
    }
    return whole;
}

bool Springs::changeRegimes(const std::vector<Point>& displacement, bool onlyFirst) {
    bool changed = false;
    for (Spring& spring : springs_) {
        const double free = spring.preload + spring.stiffness * spring.stretch(displacement);
        const double margin = spring.stiffness * (spring.regime == 0 ? slack_ : -slack_);
        const int wanted = free < spring.least - margin ? -1 : free > spring.most + margin ? 1 : 0;
        if (spring.friction.leader >= 0 && spring.most == 0 && spring.regime != 0)
            spring.regime = free < 0 ? -1 : 1; // It bears nothing either way.
        if (wanted == spring.regime || (spring.friction.leader >= 0 && spring.most == 0 && spring.regime != 0))
            continue;
        spring.regime += wanted > spring.regime ? 1 : -1; // A leap from limit to limit would leap back.
        changed = true;
        if (onlyFirst)
            break;
    }
    return changed;
}

void Springs::addForces(const std::vector<Point>& displacement, std::vector<Point>& forces) const {
    for (const Spring& spring : springs_) {
        const double force = spring.force(displacement);
        for (const auto& [node, weight] : spring.weights)
            forces[node] += weight * -force;
    }
}

double Springs::curvature(const std::vector<Point>& direction) const {
    double sum = 0;
    for (const Spring& spring : springs_)
        sum += spring.regime == 0 ? spring.stiffness * square(spring.stretch(direction)) : 0;
    return sum;
}

void Springs::updateMatrix(const Mesh& mesh, const Supports& supports, Flags& changed) {
    std::map<int, std::array<double, 3>> present;
    for (const Spring& spring : springs_) {
        if (spring.regime != 0 || spring.weights.size() != 1)
            continue;
        const int node = spring.weights[0].first;
        const Point weight = freePart(supports, node, spring.weights[0].second);
        auto& [xx, xy, yy] = present[mesh.corners(node).front()];
        xx += spring.stiffness * weight.x * weight.x;
        xy += spring.stiffness * weight.x * weight.y;
        yy += spring.stiffness * weight.y * weight.y;
    }
    for (const auto& [own, other] : {std::pair(&present, &corners_), std::pair(&corners_, &present)})
        for (const auto& [corner, stiffness] : *own)
            if (corner / 3 < mesh.triangleCount() && (!other->contains(corner) || other->at(corner) != stiffness))
                changed[corner / 3] = 1;
    corners_ = std::move(present);
}

void Springs::addToMatrix(int triangle, double* matrix) const {
    for (auto entry = corners_.lower_bound(3 * triangle); entry != corners_.end() && entry->first / 3 == triangle;
         ++entry) {
        const auto [xx, xy, yy] = entry->second;
        double* block = matrix + 14L * (entry->first % 3);
        block[0] += xx;
        block[1] += xy;
        block[6] += xy;
        block[7] += yy;
    }
}

// By Woodbury's formula, with K = L Lᵀ and Y = L⁻¹ W:  (K + W k Wᵀ)⁻¹ r = L⁻ᵀ (y − Y (k⁻¹ + YᵀY)⁻¹ Yᵀ y), for y = L⁻¹
// r.
void Springs::solve(const Supports& supports, LinearSolver& solver, std::vector<Point>& field) const {
    std::vector<const Spring*> wide;
    std::vector<std::vector<Point>> responses;
    for (const Spring& spring : springs_) {
        if (spring.regime != 0 || spring.weights.size() <= 1 || spring.stiffness == 0)
            continue;
        wide.push_back(&spring);
        std::vector<Point>& response = responses.emplace_back(field.size());
        for (const auto& [node, weight] : spring.weights)
            response[node] += freePart(supports, node, weight);
    }
    std::vector<std::span<double>> sides{{&field[0].x, 2 * field.size()}};
    for (std::vector<Point>& response : responses)
        sides.emplace_back(&response[0].x, 2 * response.size());
    solver.forward(sides);

    const auto nodes = static_cast<int>(field.size());
    const auto product = [&](const std::vector<Point>& a, const std::vector<Point>& b) {
        return parallelSum(nodes, [&](int node) { return dot(a[node], b[node]); });
    };
    const auto count = std::ssize(wide);
    Eigen::MatrixXd compliance = Eigen::MatrixXd::Zero(count, count);
    Eigen::VectorXd stretches(count);
    for (Eigen::Index i = 0; i < count; ++i) {
        for (Eigen::Index j = 0; j <= i; ++j)
            compliance(i, j) = product(responses[i], responses[j]) + (i == j ? 1 / wide[i]->stiffness : 0);
        stretches[i] = product(responses[i], field);
    }
    const Eigen::VectorXd forces = compliance.ldlt().solve(stretches);
    for (Eigen::Index i = 0; i < count; ++i)
        parallelFor(nodes, [&](int node) { field[node] += responses[i][node] * -forces[i]; });
    solver.backward(sides[0]);
}

} // namespace platecrack
