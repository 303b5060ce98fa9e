#include "solver/case/model/reached_temperatures.h"

#include "solver/support/errors.h"

namespace platecrack {

ReachedTemperatures reachedTemperatures(const Case& plate) {
    ReachedTemperatures reached{plate.heat.initialTemperature, plate.heat.initialTemperature};
    for (const auto& [id, condition] : plate.conditions) {
        if (!plate.heat.enabled || !condition.isThermal())
            continue;
        if (condition.kind == Condition::Kind::HeatFlux) {
            reached.mayExceed = true;
            continue;
        }
        try {
            for (const double temperature : condition.temperature.samples(condition.duration)) {
                reached.low = std::min(reached.low, temperature);
                reached.high = std::max(reached.high, temperature);
            }
        } catch (const RunError&) {
            reached.mayExceed = true; // The expression has no value, which the list of problems reports.
        }
    }
    if (plate.heat.enabled && plate.gate) {
        reached.low = std::min(reached.low, plate.gate->steelTemperature);
        reached.high = std::max(reached.high, plate.gate->steelTemperature);
    }
    return reached;
}

} // namespace platecrack
