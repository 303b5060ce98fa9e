#include "solver/engine/physics/conduction.h"
#include "solver/support/parallel.h"

namespace platecrack {
namespace {

class PlaneConduction : public Conduction {
public:
    PlaneConduction(MeshPointer mesh, DiffusionSystem& system)
        : mesh_(std::move(mesh)), system_(system), atCorners_(3 * mesh_->triangles.size()) {}

    void conduct(const std::vector<double>& conductivity, const std::vector<double>& temperature,
                 std::vector<double>& outflows) override {
        const Mesh& mesh = *mesh_;
        parallelFor(mesh.triangleCount(), [&](int t) {
            const Point flux = mesh.gradient(temperature, t) * (conductivity[t] * mesh.shape(t).area);
            for (int k = 0; k < 3; ++k)
                atCorners_[3 * t + k] = dot(mesh.shape(t).gradients[k], flux);
        });
        parallelFor(mesh.nodeCount(), [&](int node) { outflows[node] = mesh.gather(atCorners_, node); });
    }

    bool solve(const std::vector<double>& conductivity, const std::vector<double>& reaction,
               std::vector<double>& residual) override {
        return system_.solve(mesh_, conductivity, reaction, residual);
    }

private:
    MeshPointer mesh_;
    DiffusionSystem& system_;
    std::vector<double> atCorners_;
};

} // namespace

std::unique_ptr<Conduction> makePlaneConduction(const HeatCells& cells, DiffusionSystem& system) {
    return std::make_unique<PlaneConduction>(cells.mesh, system);
}

} // namespace platecrack
