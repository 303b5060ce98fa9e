// The flow of heat between the cells, and Newton's corrections of their temperatures.
#pragma once

#include "solver/engine/numerics/diffusion_system.h"
#include "solver/engine/physics/heat_cells.h"

namespace platecrack {

class Conduction {
public:
    virtual ~Conduction() = default;

    /// What flows out of each cell. The conductivity is given for each level of each triangle.
    virtual void conduct(const std::vector<double>& conductivity, const std::vector<double>& temperature,
                         std::vector<double>& outflows) = 0;
    /// As DiffusionSystem::solve(), with a reaction for each cell, after conduct() with the same conductivity.
    virtual bool solve(const std::vector<double>& conductivity, const std::vector<double>& reaction,
                       std::vector<double>& residual) = 0;
};

/// The cells and the system must outlive each of these.
std::unique_ptr<Conduction> makePlaneConduction(const HeatCells& cells, DiffusionSystem& system);
std::unique_ptr<Conduction> makeLayeredConduction(const HeatCells& cells, DiffusionSystem& system);

} // namespace platecrack
