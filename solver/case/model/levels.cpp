#include "solver/case/model/levels.h"

#include "solver/case/model/quantity.h"

#include <set>

namespace platecrack {
namespace {

/// As shares of the plate's thickness. In a plate of 40 mm the thinnest layer is as deep as the heat goes in a tenth
/// of a second, and the thickest ones follow it from ten seconds on.
constexpr double thinnestLayer = 1.0 / 80;
constexpr double thickestLayer = 1.0 / 5;
/// A layer is thicker than the first by this share of its distance from the face.
constexpr double layerWidening = 0.4;

/// The greatest film coefficient on one face, with its radiation, in W/(m² K).
double filmOn(Condition::Side side, const Case& plate) {
    double film = 0;
    for (const auto& [id, condition] : plate.conditions) {
        if (condition.kind != Condition::Kind::Faces ||
            (condition.side != side && condition.side != Condition::Side::Both))
            continue;
        constexpr double hottestRadiation = 1500; // That of a black surface at 1600 °C.
        film += std::ranges::max(condition.filmCoefficient.samples(condition.duration)) +
                condition.emissivity * hottestRadiation;
    }
    return film;
}

} // namespace

std::vector<double> thicknessesOf(const Case& plate) {
    if (!plate.thickness)
        return {};
    std::set<double> all{*plate.thickness};
    for (const auto& [id, region] : plate.regions)
        all.insert(region.thickness.value_or(*plate.thickness));
    return {all.begin(), all.end()};
}

bool isLayered(const Case& plate) {
    const auto isOneSided = [](const auto& entry) { return entry.second.side != Condition::Side::Both; };
    return plate.heat.enabled && plate.thickness &&
           (plate.gate || thicknessesOf(plate).size() > 1 || std::ranges::any_of(plate.conditions, isOneSided));
}

std::vector<double> levelDepths(const Case& plate) {
    if (!isLayered(plate))
        return {};
    const std::vector<double> backs = thicknessesOf(plate);
    const double thickest = std::max(thickestLayer * plate.thickness.value_or(0), backs.back() / 10);
    const double thinnest = thickest * thinnestLayer / thickestLayer;
    // Across the first layer the temperature falls by no more than it does across the film.
    const auto firstLayer = [&](Condition::Side side) {
        const double conductivity = plate.material().conductivity.minimum();
        return std::clamp(1e3 * conductivity / std::max(filmOn(side, plate), 1e-9), thinnest, thickest);
    };
    const double atFace = plate.gate ? thinnest : firstLayer(Condition::Side::Sliding);
    const double atBack = firstLayer(Condition::Side::Back);
    std::vector<double> depths{0};
    for (const double back : backs) {
        // The layers are counted along the way, and then spread evenly over that count.
        constexpr int parts = 1000;
        const double start = depths.back();
        std::vector<Table::Row> counts{{0, start}};
        for (int part = 1; part <= parts; ++part) {
            const double depth = std::lerp(start, back, (part - 0.5) / parts);
            const double size = std::min({atFace + layerWidening * depth, thickest,
                                          atBack + layerWidening * std::abs(plate.thickness.value_or(0) - depth)});
            counts.push_back(
                {counts.back().x + (back - start) / parts / size, std::lerp(start, back, 1.0 * part / parts)});
        }
        const double layers = std::max(1.0, std::round(counts.back().x));
        for (int layer = 1; layer < layers; ++layer)
            depths.push_back(roundedToDigits(Table(counts).at(counts.back().x * layer / layers), 3));
        depths.push_back(back);
    }
    return depths;
}

} // namespace platecrack
