#include "solver/engine/mesh/bisection.h"

#include "solver/support/errors.h"

#include <tuple>

namespace platecrack {
namespace {

class Bisector {
public:
    Bisector(const Topology& mesh, const Outline& outline) : mesh_(mesh), outline_(outline) {}

    /// Floods outward from a triangle, bisecting what is near the centre and too large.
    void refineAround(const RefinementRequest& request, Point centre, double reach) {
        ++flood_;
        open_ = {request.triangle};
        while (!open_.empty()) {
            const int t = open_.back();
            open_.pop_back();
            visits_.resize(mesh_.triangles.size());
            if (t < 0 || visits_[t] == flood_)
                continue;
            visits_[t] = flood_;
            const double size = std::sqrt(mesh_.twiceArea(t));
            const double distance = norm(mesh_.centre(t) - centre) - size / 2;
            if (size > request.size && distance < request.margin)
                bisect(t);
            else if (distance < std::max(request.margin, reach))
                open_.insert(open_.end(), mesh_.neighbours[t].begin(), mesh_.neighbours[t].end());
        }
    }

    Topology take() { return std::move(mesh_); }

private:
    /// The corner opposite the longest side. Node numbers break ties, so that two neighbours agree.
    int longestSide(int t) const {
        const auto rank = [&](int k) {
            const int a = mesh_.triangles[t][(k + 1) % 3];
            const int b = mesh_.triangles[t][(k + 2) % 3];
            const Point side = mesh_.nodes[a] - mesh_.nodes[b];
            return std::tuple(dot(side, side), std::min(a, b), std::max(a, b));
        };
        return std::ranges::max(std::array{0, 1, 2}, {}, rank);
    }

    /// Walks across longest sides to one that is longest for both its triangles and divides it, until t is divided.
    void bisect(int t) {
        for (const Triangle before = mesh_.triangles[t]; mesh_.triangles[t] == before;) {
            int current = t;
            int next = mesh_.neighbours[current][longestSide(current)];
            while (next >= 0 && mesh_.neighbours[next][longestSide(next)] != current) {
                current = next;
                next = mesh_.neighbours[current][longestSide(current)];
            }
            divideSide(current, next);
        }
    }

    void divideSide(int t, int other) {
        if (mesh_.triangleCount() >= mostTriangles)
            throw RunError(Text::tr("Refinement near %1 passed the limit of %2 triangles. Try a larger "
                                    "%3 or the draft quality.")
                               .with(describe(mesh_.centre(t)), mostTriangles, Text::key("fracture.length_scale_mm")));
        const int k = longestSide(t);
        const int from = mesh_.triangles[t][(k + 1) % 3];
        const int to = mesh_.triangles[t][(k + 2) % 3];
        const int node = mesh_.nodeCount();
        const Point middle = (mesh_.nodes[from] + mesh_.nodes[to]) * 0.5;
        mesh_.nodes.push_back(other < 0 ? onCurve(middle, t, k) : middle);
        mesh_.nodeParents.push_back({from, to});
        const int half = split(t, k, node);
        if (other < 0)
            return;
        const int otherK = longestSide(other);
        const int otherHalf = split(other, otherK, node);
        mesh_.neighbours[t][k] = otherHalf;
        mesh_.neighbours[other][otherK] = half;
    }

    Point onCurve(Point middle, int t, int k) const {
        const Curve& curve = outline_.curves[Topology::boundarySide(mesh_.neighbours[t][k])];
        if (curve.isStraight())
            return middle;
        const Point projected = curve.project(middle);
        const Point side = mesh_.nodes[mesh_.triangles[t][(k + 2) % 3]] - mesh_.nodes[mesh_.triangles[t][(k + 1) % 3]];
        // In a sliver beside a hole, the curve may pass beyond the opposite corner; the triangle must not turn over.
        return cross(side, projected - middle) < 0.9 * mesh_.twiceArea(t) ? projected : middle;
    }

    /// Cuts a triangle from corner k to the node, and returns the new half.
    int split(int t, int k, int node) {
        const int after = (k + 1) % 3;
        const int before = (k + 2) % 3;
        const int half = mesh_.triangleCount();
        mesh_.triangles.push_back(mesh_.triangles[t]);
        mesh_.neighbours.push_back(mesh_.neighbours[t]);
        mesh_.triangleParents.push_back(t);
        if (const int outer = mesh_.neighbours[t][after]; outer >= 0)
            std::ranges::replace(mesh_.neighbours[outer], t, half);
        mesh_.triangles[t][before] = node;
        mesh_.neighbours[t][after] = half;
        mesh_.triangles[half][after] = node;
        mesh_.neighbours[half][before] = t;
        if (t < std::ssize(visits_))
            visits_[t] = 0;
        open_.insert(open_.end(), {t, half});
        return half;
    }

    Topology mesh_;
    const Outline& outline_;
    std::vector<int> open_;
    std::vector<int> visits_;
    int flood_ = 0;
};

} // namespace

MeshPointer refine(const Mesh& mesh, const Outline& outline, const std::vector<RefinementRequest>& requests) {
    Bisector bisector(mesh, outline);
    // An earlier request may have left only a far corner of the triangle with its number, hence the reach.
    for (const RefinementRequest& request : requests)
        bisector.refineAround(request, mesh.centre(request.triangle), std::sqrt(mesh.twiceArea(request.triangle)));
    return std::make_shared<const Mesh>(bisector.take(), &mesh);
}

} // namespace platecrack
