// The list of a State's fields. Sizing, refinement and checkpoints all follow it.
#pragma once

#include "solver/engine/physics/state.h"

#include <tuple>

namespace platecrack {

enum class FieldScope { Single, AtNodes, InTriangles };

/// `Since` is the first format of checkpoints that stores the field. An older checkpoint leaves it at its default.
template <auto Member, FieldScope Scope, int Since>
struct StateField {
    static constexpr auto member = Member;
    static constexpr FieldScope scope = Scope;
    static constexpr int since = Since;
};

template <auto Member, int Since = 1>
using Single = StateField<Member, FieldScope::Single, Since>;
template <auto Member, int Since = 1>
using AtNodes = StateField<Member, FieldScope::AtNodes, Since>;
template <auto Member, int Since = 1>
using InTriangles = StateField<Member, FieldScope::InTriangles, Since>;

/// The order is that of the stored checkpoints, so add only at the end.
template <class Owner>
struct FieldsOf;

// clang-format off
template <>
struct FieldsOf<State> : std::type_identity<std::tuple<
    Single<&State::time>, Single<&State::iterations>,
    AtNodes<&State::temperature>, AtNodes<&State::temperatureRate>,
    AtNodes<&State::displacement>, AtNodes<&State::displacementBefore>, AtNodes<&State::velocity>,
    AtNodes<&State::damage>, AtNodes<&State::damageBefore>, AtNodes<&State::damageRate>,
    AtNodes<&State::scatter>, AtNodes<&State::breaking>,
    InTriangles<&State::points>, InTriangles<&State::plastic>,
    Single<&State::bandStretch>, Single<&State::clampSeats>,
    Single<&State::heatSupplied>, Single<&State::monitoredEnergy>,
    AtNodes<&State::strengthScatter, 2>, AtNodes<&State::opening, 2>, AtNodes<&State::widestOpening, 2>,
    AtNodes<&State::grip, 4>, Single<&State::jawGrips, 4>,
    Single<&State::levelTemperature, 4>, Single<&State::levelRate, 4>, InTriangles<&State::layers, 4>>> {};

template <>
struct FieldsOf<MaterialPoint> : std::type_identity<std::tuple<
    Single<&MaterialPoint::eigenstrain>, Single<&MaterialPoint::elasticStrain>,
    Single<&MaterialPoint::young>, Single<&MaterialPoint::modulus>, Single<&MaterialPoint::toughness>,
    Single<&MaterialPoint::drive>, Single<&MaterialPoint::driveBefore>, Single<&MaterialPoint::material>,
    Single<&MaterialPoint::mayFlow>, Single<&MaterialPoint::flowing>, Single<&MaterialPoint::squeezed>,
    Single<&MaterialPoint::closed>, Single<&MaterialPoint::idle>,
    Single<&MaterialPoint::crackStrain, 2>, Single<&MaterialPoint::band, 2>, Single<&MaterialPoint::strength, 2>,
    // Formats 2 and 3 have two flags here, and the second says that the point has ever been rubble.
    Single<&MaterialPoint::isRubble, 2>, Single<&MaterialPoint::isRubble, 2>,
    Single<&MaterialPoint::isFreed, 4>, Single<&MaterialPoint::isLost, 4>, Single<&MaterialPoint::normal, 4>,
    Single<&MaterialPoint::isWorn, 4>, Single<&MaterialPoint::thickness, 4>, Single<&MaterialPoint::levels, 4>>> {};

template <>
struct FieldsOf<PlasticState> : std::type_identity<std::tuple<
    Single<&PlasticState::strain>, Single<&PlasticState::accumulated>, Single<&PlasticState::pc>,
    Single<&PlasticState::increment>, Single<&PlasticState::lastFlow>,
    Single<&PlasticState::overstressTime, 3>>> {};

template <>
struct FieldsOf<LayerState> : std::type_identity<std::tuple<
    Single<&LayerState::strain>, Single<&LayerState::relief>, Single<&LayerState::accumulated>,
    Single<&LayerState::overstressTime>, Single<&LayerState::isCrazed>>> {};
// clang-format on

/// Calls visit(field, value) for each field of one of these.
template <class Owner, class Visit>
void forEachField(Owner& owner, const Visit& visit) {
    std::apply([&](auto... fields) { (visit(fields, owner.*decltype(fields)::member), ...); },
               typename FieldsOf<std::remove_const_t<Owner>>::type());
}

/// Gives the fields that came after a format the length of the mesh. New entries have their default.
void sizeFields(State& state, int afterFormat = 0);
bool hasSizedFields(const State& state);

} // namespace platecrack
