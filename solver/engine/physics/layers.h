// A triangle whose temperature varies through the thickness. All its levels share one strain in the plane, so it acts
// as one material with their summed stiffness, thermal force and flow, and its cracks stay plane.
#pragma once

#include "solver/case/model/levels.h"
#include "solver/engine/material/return_mapping.h"
#include "solver/engine/physics/solids.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

/// What the tables give a triangle, without scatter or hardening. Units are those of the tables.
struct TriangleProperties {
    Tensor eigenstrain; ///< Beyond the triangle's own plastic strain.
    double young = 0;
    double fractureEnergy = 0;
    double strength = 0;
    double pc = 0;
};

/// The equilibrium lets a triangle flow under its mean stress. What single levels flow beyond that is foreseen at the
/// start of a step, and worked out at its end, each level at the strain that the equilibrium has found.
class Layers {
public:
    explicit Layers(const Case& plate);

    /// With the weight of a step that begins, it first sets the levels' relief, from the stress of the last one.
    TriangleProperties properties(State& state, int triangle, const FlowWeight* weight) const;
    /// Call before the triangle's own flow is settled.
    void settle(State& state, int triangle, const FlowWeight& weight) const;
    /// The mm of a triangle that have crushed and then cracked.
    double crazedDepth(const State& state, int triangle) const;

private:
    struct Level {
        double share; ///< Of the thickness that bears load.
        double temperature;
        double young; ///< GPa
        double swelling;
    };
    struct Column {
        std::array<Level, mostLevels> levels;
        int count;
        double young;       ///< GPa
        Tensor eigenstrain; ///< With the levels' own strain and relief.
    };

    Column columnOf(const State& state, int triangle) const;
    static void sumStrains(const std::vector<LayerState>& layers, Column& column);
    void foresee(State& state, int triangle, const Column& column, const FlowWeight& weight) const;
    /// A level's elastic strain without its relief, if the triangle has this one.
    Tensor strainOf(const State& state, int triangle, const Column& column, int level, const Tensor& mean) const;
    Tensor flowOf(const MaterialPoint& point, const Level& level, const LayerState& layer, const Tensor& strain,
                  const FlowWeight& weight) const;

    std::vector<double> depths_;
    int plateLevels_; ///< Those without a boss.
    std::vector<Solid> solids_;
    std::vector<YieldSurface> surfaces_;
};

} // namespace platecrack
