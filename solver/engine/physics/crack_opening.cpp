#include "solver/engine/physics/crack_opening.h"

#include "solver/engine/mesh/straight_walk.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

namespace platecrack {
namespace {

/// The middle of a band has at least this share of the greatest damage across it.
constexpr double middleShare = 0.6;

/// The damage below which a band has opened too little to measure. A cohesive band opens by about 2 d Gf / ft, so in
/// a tough, weak grade even faint damage comes near to leastCrackOpening.
double faintDamage(const MaterialPoint& point, const FractureSettings& fracture) {
    return fracture.traits().goesByOpening ? std::min(0.1, leastCrackOpening * point.strength / (6 * point.toughness))
                                           : 0.1;
}

/// At the nodes, the mean of ∇d ⊗ ∇d over two rings of triangles, as xx − yy and 2 xy.
std::vector<Point> steepestDirections(const State& state) {
    const Mesh& mesh = *state.mesh;
    std::vector<Point> inTriangles(mesh.triangles.size());
    std::vector<Point> atNodes(mesh.nodes.size());
    for (const bool first : {true, false}) {
        parallelFor(mesh.triangleCount(), [&](int t) {
            const auto [a, b, c] = mesh.triangles[t];
            const auto [x, y] = mesh.gradient(state.damage, t);
            inTriangles[t] = first ? Point{x * x - y * y, 2 * x * y} : atNodes[a] + atNodes[b] + atNodes[c];
        });
        parallelFor(mesh.nodeCount(), [&](int node) {
            atNodes[node] = {};
            for (const int corner : mesh.corners(node))
                atNodes[node] += inTriangles[corner / 3] * (mesh.shape(corner / 3).area / mesh.nodeArea(node));
        });
    }
    return atNodes;
}

struct Section {
    double opening = 0;
    double peakDamage = 0;
    int curve = -1;        ///< On which it ended, if it did.
    double squareness = 0; ///< The cosine between it and the normal of that curve.
};

/// Walks from the centre of a triangle to the side of its band. Damage that has fallen and then rises by the
/// depth of a valley belongs to the next band.
Section walk(const State& state, int start, Point direction, double reach, double valleyDepth) {
    const Mesh& mesh = *state.mesh;
    Section section;
    double valley = infinity;
    walkStraight(mesh, start, direction, reach, [&](const Crossing& crossing) {
        const int t = crossing.triangle;
        const double damage = mesh.mean(state.damage, t);
        if (damage == 0 || state.points[t].isFreed || damage > valley + valleyDepth)
            return false;
        if (damage < section.peakDamage - valleyDepth)
            valley = std::min(valley, damage);
        section.peakDamage = std::max(section.peakDamage, damage);
        const MaterialPoint& point = state.points[t];
        const Tensor strain = point.crackStrain + point.elasticStrain * (1 - point.modulus / point.young);
        section.opening += crossing.length * (strain.xx * square(direction.x) + strain.yy * square(direction.y) +
                                              2 * strain.xy * direction.x * direction.y);
        if (const int next = mesh.neighbours[t][crossing.exit]; next < 0) {
            section.curve = Topology::boundarySide(next);
            section.squareness = damage < middleShare * section.peakDamage
                                     ? 0
                                     : -dot(unit(mesh.shape(t).gradients[crossing.exit]), direction);
        }
        return true;
    });
    return section;
}

} // namespace

std::vector<double> crackOpenings(const State& state, const Case& plate, const Outline& outline) {
    const PhaseTimer timer("crack extraction");
    const Mesh& mesh = *state.mesh;
    std::vector<double> openings(mesh.nodes.size());
    const double leastDamage = plate.fracture.traits().goesByOpening ? 0 : middleShare * brokenDamage;
    if (std::ranges::max(state.damage) <= leastDamage)
        return openings;
    const std::vector<int> mirrors = symmetryCurves(plate, outline);
    const auto isHalved = [&](const Section& section) {
        return section.squareness > 0.9 && std::ranges::count(mirrors, section.curve) > 0;
    };

    const std::vector<Point> directions = steepestDirections(state);
    std::vector<Point> sections(mesh.triangles.size()); // The opening, and the greatest damage.
    parallelFor(mesh.triangleCount(), [&](int t) {
        const double faint = faintDamage(state.points[t], plate.fracture);
        if (mesh.mean(state.damage, t) <= std::max(faint, leastDamage) || state.points[t].isFreed)
            return;
        const auto [a, b, c] = mesh.triangles[t];
        const Point normal = halfway(directions[a] + directions[b] + directions[c]);
        const double reach = 3 * plate.fracture.lengthScale + 2 * std::sqrt(mesh.shape(t).area);
        const Section left = walk(state, t, normal, reach, faint);
        const Section right = walk(state, t, normal * -1, reach, faint);
        sections[t] = {(left.opening + right.opening) * (isHalved(left) != isHalved(right) ? 2 : 1),
                       std::max(left.peakDamage, right.peakDamage)};
    });
    parallelFor(mesh.nodeCount(), [&](int node) {
        Point sum;
        int count = 0;
        for (const int corner : mesh.corners(node)) {
            sum += sections[corner / 3];
            count += sections[corner / 3].y > 0 ? 1 : 0;
        }
        if (count > 0 && state.damage[node] >= middleShare * sum.y / count)
            openings[node] = std::max(sum.x / count, 0.0);
    });
    return openings;
}

} // namespace platecrack
