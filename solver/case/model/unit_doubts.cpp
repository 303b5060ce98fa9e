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

void doubtFilm(const std::string& key, double film, double surroundings, std::vector<Problem>& doubts) {
    if (film > 0 && film < leastFilmCoefficient(surroundings))
        doubts.push_back({key, Text::tr("%1 W/(m² K) is less than radiation alone would give. Is the unit right? "
                                        "1 kW/(m² K) is 1000 W/(m² K), and 1 W/(mm² K) is a million.")
                                   .with(film)});
}

void doubtGate(const Gate& gate, std::vector<Problem>& doubts) {
    for (const auto& [key, film] : {std::pair("gate.film_coefficient_W_m2K", gate.boreFilm),
                                    {"gate.face_film_W_m2K", gate.faceFilm.value_or(0)},
                                    {"gate.standing_film_W_m2K", gate.standingFilm}})
        doubtFilm(key, film, gate.steelTemperature, doubts);
}

/// Openings that all stay within 1 % are more likely shares than per cent.
void doubtOpenings(const Service& service, std::vector<Problem>& doubts) {
    std::pair<double, std::string> widest;
    for (const auto& [id, phase] : service.phases)
        if (phase.gateOpening)
            widest = std::max(widest, {greatestSize(*phase.gateOpening, phase.duration), id});
    if (widest.first > 0 && widest.first <= 1)
        doubts.push_back({"phases." + widest.second + ".gate_open_percent",
                          Text::tr("The gate never opens by more than %1 %. Is the unit right? Half open is 50.")
                              .with(widest.first)});
}

void doubtHeating(const std::string& id, const Condition& condition, std::vector<Problem>& doubts) {
    if (condition.emissivity == 0)
        doubtFilm("conditions." + id + ".film_coefficient_W_m2K",
                  greatestSize(condition.filmCoefficient, condition.duration),
                  std::ranges::max(condition.temperature.samples(condition.duration)), doubts);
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
    std::vector<std::pair<std::string, double>> sizes{
        {"plate.thickness_mm", plate.thickness.value_or(0)},
        {"band.thickness_mm", plate.band ? plate.band->thickness : 0},
        {"throttling_path.stroke_mm", plate.throttlingPath ? plate.throttlingPath->stroke : 0},
        {"gate.other_bore_mm", plate.gate ? plate.gate->otherBore.value_or(0) : 0}};
    for (const auto& [id, region] : plate.regions)
        sizes.emplace_back("regions." + id + ".thickness_mm", region.thickness.value_or(0));
    for (const auto& [key, length] : sizes)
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
    if (plate.gate)
        doubtGate(*plate.gate, doubts);
    doubtOpenings(plate.service, doubts);
    std::ranges::copy(unusualProperties(plate), std::back_inserter(doubts));
    return doubts;
}

} // namespace platecrack
