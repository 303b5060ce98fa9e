#include "solver/engine/physics/state.h"

namespace platecrack {

State::State(MeshPointer startingMesh, double startingTemperature) : mesh(std::move(startingMesh)) {
    const std::size_t nodes = mesh->nodes.size();
    temperature.assign(nodes, startingTemperature);
    for (auto* field :
         {&temperatureRate, &damage, &damageBefore, &damageRate, &scatter, &strengthScatter, &opening, &widestOpening})
        field->resize(nodes);
    for (auto* field : {&displacement, &displacementBefore, &velocity})
        field->resize(nodes);
    breaking.resize(nodes);
    points.resize(mesh->triangles.size());
    plastic.resize(mesh->triangles.size());
}

void State::transferTo(MeshPointer fine) {
    mesh = std::move(fine);
    for (auto* field : {&temperature, &temperatureRate, &damage, &damageBefore, &damageRate, &scatter, &strengthScatter,
                        &opening, &widestOpening})
        interpolateNodes(*mesh, *field);
    for (auto* field : {&displacement, &displacementBefore, &velocity})
        interpolateNodes(*mesh, *field);
    for (auto node = breaking.size(); node < mesh->nodes.size(); ++node) {
        const auto [a, b] = mesh->nodeParents[node];
        const auto [earlier, later] = std::ranges::minmax(breaking[a], breaking[b], {}, &Breaking::order);
        breaking.push_back(damage[node] > brokenDamage && later == Breaking{} ? earlier : later);
    }
    inheritTriangles(*mesh, points);
    inheritTriangles(*mesh, plastic);
}

} // namespace platecrack
