// The heat that enters the plate's cells through its edges and faces: from the conditions, and from the gate's steel.
#pragma once

#include "solver/case/model/gate_motion.h"
#include "solver/case/model/reached_temperatures.h"
#include "solver/engine/physics/heat_cells.h"

namespace platecrack {

class HeatSurfaces {
public:
    HeatSurfaces(const Case& plate, const Outline& outline);

    /// Finds the areas on these cells, which must outlive the calls that follow.
    void follow(const HeatCells& cells);
    /// Sets the inflows for a moment, and the temperature of the cells that a condition holds.
    void apply(double time, std::vector<double>& temperature);
    bool hasFlux() const { return hasFlux_; }

    bool holdsAny() const { return std::ranges::find(film_, infinity) != film_.end(); }
    bool holds(int cell) const { return film_[cell] == infinity; }
    /// In W for each m of the plate's thickness.
    double inflow(int cell, double temperature) const {
        const double convected = supply_[cell] - film_[cell] * temperature;
        return radiance_.empty() ? convected : convected - radiance_[cell] * fourthPower(temperature);
    }
    /// By how much the inflow falls for each K.
    double film(int cell, double temperature) const {
        return radiance_.empty() ? film_[cell] : film_[cell] + 4 * radiance_[cell] * std::pow(kelvin(temperature), 3);
    }

private:
    using Areas = std::map<int, double>; ///< By cell.
    struct Surface {
        const Condition* condition;
        std::vector<int> curves;
        Areas areas{};
    };

    static double kelvin(double temperature) { return std::max(temperature - lowestTemperature, 0.0); }
    static double fourthPower(double temperature) { return square(square(kelvin(temperature))); }

    Areas areasOnEdges(const std::vector<int>& curves) const;
    Areas areasOnFaces(Condition::Side side) const;
    void applyGate(const GateStand& stand, double steel);

    const Case& plate_;
    const Outline& outline_;
    std::vector<int> bore_;
    std::optional<GateMotion> gate_;
    std::vector<Surface> surfaces_;
    bool hasFlux_ = false;
    bool radiates_ = false;

    const HeatCells* cells_ = nullptr;
    Areas boreAreas_;
    std::vector<double> wetShares_; ///< Of the sliding face at each node.
    /// The inflow is supply − film × T − radiance × T⁴. An infinite film holds the temperature.
    std::vector<double> film_;
    std::vector<double> supply_;
    std::vector<double> radiance_;
};

} // namespace platecrack
