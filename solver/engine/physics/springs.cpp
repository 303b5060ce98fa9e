#include "solver/engine/physics/springs.h"

#include "solver/support/parallel.h"

#include <Eigen/Cholesky>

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

void Springs::reset(std::vector<Spring> springs, const std::vector<Point>& displacement) {
    springs_ = std::move(springs);
    changeRegimes(displacement, false);
}

bool Springs::changeRegimes(const std::vector<Point>& displacement, bool onlyFirst) {
    bool changed = false;
    for (Spring& spring : springs_) {
        const double free = spring.preload + spring.stiffness * spring.stretch(displacement);
        const double margin = spring.stiffness * (spring.regime == 0 ? slack_ : -slack_);
        const int wanted = free < spring.least - margin ? -1 : free > spring.most + margin ? 1 : 0;
        if (wanted == spring.regime)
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
