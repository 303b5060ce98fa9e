#include "solver/engine/mesh/mesh.h"

#include "solver/support/parallel.h"

#include <atomic>
#include <numeric>

namespace platecrack {
namespace {

std::uint64_t newId() {
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

} // namespace

Mesh::Mesh(Topology topology, const Mesh* coarser)
    : Topology(std::move(topology)), id_(newId()), coarserId_(coarser != nullptr ? coarser->id_ : 0),
      shapes_(triangles.size()), nodeAreas_(nodes.size()), cornerStarts_(nodes.size() + 1),
      corners_(3 * triangles.size()) {
    parallelFor(triangleCount(), [&](int t) {
        const double scale = 1 / twiceArea(t);
        shapes_[t].area = twiceArea(t) / 2;
        for (int k = 0; k < 3; ++k)
            shapes_[t].gradients[k] =
                perpendicular(nodes[triangles[t][(k + 2) % 3]] - nodes[triangles[t][(k + 1) % 3]]) * scale;
    });
    for (int t = 0; t < triangleCount(); ++t) {
        for (int k = 0; k < 3; ++k) {
            ++cornerStarts_[triangles[t][k]];
            if (neighbours[t][k] < 0)
                boundary_.push_back(
                    {triangles[t][(k + 1) % 3], triangles[t][(k + 2) % 3], boundarySide(neighbours[t][k])});
        }
    }
    std::partial_sum(cornerStarts_.begin(), cornerStarts_.end(), cornerStarts_.begin());
    for (int t = triangleCount() - 1; t >= 0; --t) {
        for (int k = 0; k < 3; ++k) {
            corners_[--cornerStarts_[triangles[t][k]]] = 3 * t + k;
            nodeAreas_[triangles[t][k]] += shapes_[t].area * (1.0 / 3);
        }
    }
}

} // namespace platecrack
