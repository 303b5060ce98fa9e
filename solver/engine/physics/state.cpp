#include "solver/engine/physics/state.h"

#include "solver/engine/physics/state_fields.h"

namespace platecrack {
namespace {

/// Whether the listed fields, with some other bytes, fill their owner up to its padding.
template <class Owner>
constexpr bool isListedWhole(std::size_t otherBytes = 0) {
    const auto sum = [](auto... fields) { return (sizeof(std::declval<Owner>().*decltype(fields)::member) + ...); };
    return otherBytes + std::apply(sum, typename FieldsOf<Owner>::type()) + alignof(Owner) > sizeof(Owner);
}

static_assert(isListedWhole<State>(sizeof(MeshPointer)) && isListedWhole<MaterialPoint>() &&
                  isListedWhole<PlasticState>() && isListedWhole<LayerState>(),
              "A new field must be listed in state_fields.h.");

std::size_t lengthOf(FieldScope scope, const Mesh& mesh) {
    return scope == FieldScope::AtNodes ? mesh.nodes.size() : mesh.triangles.size();
}

template <class Value>
void extendToNewNodes(const State& state, std::vector<Value>& field) {
    interpolateNodes(*state.mesh, field);
}

/// The damage must have been extended first.
void extendToNewNodes(const State& state, std::vector<Breaking>& breaking) {
    for (auto node = breaking.size(); node < state.mesh->nodes.size(); ++node) {
        const auto [a, b] = state.mesh->nodeParents[node];
        const auto [earlier, later] = std::ranges::minmax(breaking[a], breaking[b], {}, &Breaking::order);
        breaking.push_back(state.damage[node] > brokenDamage && later == Breaking{} ? earlier : later);
    }
}

} // namespace

State::State(MeshPointer startingMesh, double startingTemperature) : mesh(std::move(startingMesh)) {
    temperature.assign(mesh->nodes.size(), startingTemperature);
    sizeFields(*this);
}

void State::transferTo(MeshPointer fine) {
    interpolateLevels(*fine, levelCount(), levelTemperature);
    mesh = std::move(fine);
    forEachField(*this, [&]<class Field>(Field, auto& values) {
        if constexpr (Field::scope == FieldScope::AtNodes)
            extendToNewNodes(*this, values);
        else if constexpr (Field::scope == FieldScope::InTriangles)
            inheritTriangles(*mesh, values);
    });
}

void sizeFields(State& state, int afterFormat) {
    forEachField(state, [&]<class Field>(Field, auto& values) {
        if constexpr (Field::scope != FieldScope::Single)
            if (Field::since > afterFormat)
                values.resize(lengthOf(Field::scope, *state.mesh));
    });
}

bool hasSizedFields(const State& state) {
    bool areSized = true;
    forEachField(state, [&]<class Field>(Field, const auto& values) {
        if constexpr (Field::scope != FieldScope::Single)
            areSized = areSized && values.size() == lengthOf(Field::scope, *state.mesh);
    });
    return areSized;
}

} // namespace platecrack
