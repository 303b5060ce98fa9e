#include "solver/case/model/unit_doubts.h"

#include "solver/case/model/quantity.h"
#include "solver/case/model/reached_temperatures.h"
#include "solver/case/model/validation.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

/// In W/(m² K): what radiation alone gives a surface at room temperature, even one with an emissivity as low as 0.2.
/// That is about 1 in a room, and 80 beside molten steel.
double leastFilmCoefficient(double surroundings) {
    constexpr double stefanBoltzmann = 5.67e-8;
    const double hot = surroundings - lowestTemperature;
    const double cold = 20 - lowestTemperature;
    return 0.2 * stefanBoltzmann * (square(hot) + square(cold)) * (hot + cold);
}

double greatestSize(const TimeFunction& function, double duration) {
    const auto [low, high] = std::ranges::minmax(function.samples(duration));
    return std::max(high, -low);
}

void doubtHeating(const std::string& id, const Condition& condition, std::vector<Problem>& doubts) {
    const double film = greatestSize(condition.filmCoefficient, condition.duration);
    if (film > 0 && film < leastFilmCoefficient(std::ranges::max(condition.temperature.samples(condition.duration))))
        doubts.push_back({"conditions." + id + ".film_coefficient_W_m2K",
                          Text::tr("%1 W/(m² K) is less than radiation alone would give. Is the unit right? "
                                   "1 kW/(m² K) is 1000 W/(m² K), and 1 W/(mm² K) is a million.")
                              .with(film)});
    constexpr double leastFlux = 100; // W/m², which still air takes from a surface that is 10 K warmer.
    if (const double flux = greatestSize(condition.heatFlux, condition.duration); flux > 0 && flux < leastFlux)
        doubts.push_back({"conditions." + id + ".flux_W_m2",
                          Text::tr("%1 W/m² is too little to heat or cool a plate. Is the unit right? 1 kW/m² is "
                                   "1000 W/m², and 1 W/mm² is a million.")
                              .with(flux)});
}

/// A length in metres is a thousand times too small, beside the plate or for any plate.
void doubtLengths(const Case& plate, const Outline& outline, std::vector<Problem>& doubts) {
    const Box box = wholeBox(outline, mirrorLines(plate, outline));
    const double size = std::max(box.high.x - box.low.x, box.high.y - box.low.y);
    constexpr double smallestHeatedPart = 3; // mm, about one coarse grain of a refractory
    if (plate.heat.enabled && size < smallestHeatedPart)
        return doubts.push_back({"sketch", Text::tr("The plate is only %1 mm across. Is the unit right? Lengths are in "
                                                    "mm, so multiply metres by 1000.")
                                               .with(roundedToDigits(size, 3))});
    for (const auto& [key, length] :
         {std::pair("plate.thickness_mm", plate.thickness.value_or(0)),
          {"band.thickness_mm", plate.band ? plate.band->thickness : 0},
          {"throttling_path.stroke_mm", plate.throttlingPath ? plate.throttlingPath->stroke : 0}})
        if (length > 0 && length < std::min(size / 1000, 0.5))
            doubts.push_back({key, Text::tr("%1 mm is very little for a plate that is %2 mm across. Is the unit right? "
                                            "Lengths are in mm, so multiply metres by 1000.")
                                       .with(length, roundedToDigits(size, 3))});
}

} // namespace

std::vector<Problem> doubtsAboutUnits(const Case& plate, const Outline& outline) {
    std::vector<Problem> doubts;
    doubtLengths(plate, outline, doubts);
    for (const auto& [id, condition] : plate.conditions)
        if (plate.heat.enabled && condition.isThermal())
            doubtHeating(id, condition, doubts);
    std::ranges::copy(unusualProperties(plate), std::back_inserter(doubts));
    return doubts;
}

} // namespace platecrack
