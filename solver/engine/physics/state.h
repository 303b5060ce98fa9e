// Every field of the plate at one moment. A step works on a copy, so rejecting the step restores all of them.
// Units are mm, MPa, s and °C. Each field is also listed in state_fields.h.
#pragma once

#include "solver/engine/material/crack_band.h"
#include "solver/engine/mesh/mesh.h"

namespace platecrack {

/// In AT1 and AT2, damage above this is part of a crack.
constexpr double brokenDamage = 0.9;

/// When a node became part of a crack.
struct Breaking {
    double time = infinity;
    double order = infinity; ///< Counts iterations, so it also orders the nodes of one step.
    bool operator==(const Breaking&) const = default;
};

/// What damage does to a triangle: it lowers the modulus, or puts cracks in series with the material.
struct Weakening {
    double modulus = 0;
    CrackBand band{};
};

/// The part of a triangle's state that each iteration reads and writes.
struct MaterialPoint {
    Tensor eigenstrain; ///< Thermal strain and the plastic strain that the step can no longer change.
    Tensor elasticStrain;
    Tensor crackStrain; ///< That of the band.
    CrackBand band;
    Point normal;         ///< Along which it opened as it turned to rubble. Zero until then.
    double young = 0;     ///< At the present temperature, without damage.
    double modulus = 0;   ///< With damage: the stress is this times the unit stress of the elastic strain.
    double toughness = 0; ///< Gc in N/mm.
    double strength = 0;  ///< ft
    double drive = 0;     ///< H in AT1 and AT2, and (σ̄1 / ft)² in the cohesive model.
    double driveBefore = 0;
    float thickness = 1;       ///< That bears load, as a share of the plate's.
    std::uint8_t levels = 0;   ///< How many of levelDepths() it has.
    std::uint8_t material = 0; ///< Its place among Case::usedMaterials().
    bool mayFlow = false;      ///< The pressure was positive at the last accepted step.
    bool flowing = false;      ///< PlasticState::increment is not zero.
    bool squeezed = false;     ///< ψ⁺ < ψ⁻ now, with crack closure on.
    bool closed = false;       ///< With crack closure, it has its full stiffness in this step.
    bool idle = false;         ///< H is frozen.
    bool isRubble = false;     ///< Its faces have parted, and bear only pressure and its friction.
    bool isWorn = false;       ///< As rubble, it has opened beyond its roughness, and has no friction left.
    bool isFreed = false;      ///< It is part of a chip at the bore, which pressure may still hold.
    bool isLost = false;       ///< It is freed, and has spalled.
    bool operator==(const MaterialPoint&) const = default;
};

struct PlasticState {
    Tensor strain;          ///< Without the increment.
    double accumulated = 0; ///< ε̄p, without the increment.
    double pc = 0;
    Tensor increment;          ///< The implicit flow of this step.
    Tensor lastFlow;           ///< ⟨F⟩ ∂F/∂σ at the last accepted step, for the trapezoidal rule.
    double overstressTime = 0; ///< For how long it has flowed without a break, up to the last accepted step.
    bool operator==(const PlasticState&) const = default;

    double total() const { return accumulated + std::sqrt(contract(increment, increment)); }
};

/// One level of a triangle whose levels have flowed by different amounts.
struct LayerState {
    Tensor strain;          ///< What its plastic strain has beyond the triangle's.
    Tensor relief;          ///< What it is taken to flow beyond the triangle in this step, and its crazing.
    double accumulated = 0; ///< Its whole ε̄p.
    double overstressTime = 0;
    bool isCrazed = false;
    bool operator==(const LayerState&) const = default;
};

struct State {
    MeshPointer mesh;
    double time = 0;
    double iterations = 0; ///< Of all accepted steps.

    // At the nodes:
    std::vector<double> temperature; ///< The mean through the thickness.
    std::vector<double> temperatureRate;
    std::vector<Point> displacement;
    std::vector<Point> displacementBefore;
    std::vector<Point> velocity;
    std::vector<double> damage;
    std::vector<double> damageBefore;
    std::vector<double> damageRate;
    std::vector<double> scatter;         ///< Of Gc, in J/m².
    std::vector<double> strengthScatter; ///< As a share.
    std::vector<double> opening;         ///< Of the crack that runs through a node.
    std::vector<double> widestOpening;
    std::vector<Breaking> breaking;
    std::vector<double> grip; ///< The friction of a contact, as the stretch of its spring at the last accepted step.

    // At all levels of one node after another. They are empty unless the plate is layered.
    std::vector<double> levelTemperature;
    std::vector<double> levelRate; ///< Only for the nodes on which the heat is solved.

    // In the triangles:
    std::vector<MaterialPoint> points;
    std::vector<PlasticState> plastic;
    std::vector<std::vector<LayerState>> layers; ///< Empty for a triangle that flows as one.

    double bandStretch = 0; ///< The lasting strain of the band, from its yielding and its mounting.
    /// How far each clamp had moved when it was set to its preload. Empty until then.
    std::vector<double> clampSeats;
    std::vector<double> jawGrips; ///< Like the grip of a node, for each side of each clamp.

    /// Energy in J for each m of thickness.
    double heatSupplied = 0;
    double monitoredEnergy = 0; ///< ψd at the last accepted step.

    State() = default;
    State(MeshPointer startingMesh, double startingTemperature);
    bool operator==(const State&) const = default;

    int levelCount() const { return static_cast<int>(levelTemperature.size() / mesh->nodes.size()); }
    /// Whether nothing but chips is left round a node.
    bool isAmongChips(int node) const {
        return std::ranges::all_of(mesh->corners(node), [&](int corner) { return points[corner / 3].isFreed; });
    }

    /// Carries every field over to a refinement of the mesh.
    void transferTo(MeshPointer fine);
};

} // namespace platecrack
