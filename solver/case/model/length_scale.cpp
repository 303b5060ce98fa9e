#include "solver/case/model/length_scale.h"

#include "solver/case/model/reached_temperatures.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

/// The side of a square with the area of the whole plate, so that a half model gets what the full one does.
double wholeSize(const Case& plate, const Outline& outline) {
    const std::size_t mirrors = mirrorLines(plate, outline).size();
    return std::sqrt(outline.area * (mirrors == 0 ? 1 : mirrors == 1 ? 2 : 4));
}

double roundedDownToTwoDigits(double value) {
    const double scale = std::pow(10.0, 1 - std::floor(std::log10(value)));
    return std::floor(value * scale * (1 + 1e-12)) / scale;
}

/// The least of ℓch = E Gf / ft² between two temperatures. It can lie between two rows, so those are subdivided.
double leastIrwinLength(const Material& material, double low, double high, double energyScatter) {
    std::vector<double> corners{low, high};
    for (const Table* table : {&material.youngModulus, &material.fractureEnergy, &material.tensileStrength})
        for (const Table::Row row : table->rows())
            corners.push_back(std::clamp(row.x, low, high));
    std::ranges::sort(corners);
    constexpr int parts = 8;
    double least = infinity;
    for (std::size_t i = 1; i < corners.size(); ++i) {
        for (int part = 0; part <= parts; ++part) {
            const double at = std::lerp(corners[i - 1], corners[i], double(part) / parts);
            least = std::min(least, material.youngModulus.at(at) * (material.fractureEnergy.at(at) - energyScatter) /
                                        square(material.tensileStrength.at(at)));
        }
    }
    return least;
}

} // namespace

double largestLengthScaleFor(const Case& plate, const Outline& outline) {
    return wholeSize(plate, outline) / 50;
}

double cohesiveLengthBound(const Case& plate) {
    const ReachedTemperatures reached = reachedTemperatures(plate);
    double least = infinity;
    for (const std::string& id : plate.usedMaterials())
        least = std::min(least,
                         leastIrwinLength(plate.materials.at(id), reached.mayExceed ? lowestTemperature : reached.low,
                                          reached.mayExceed ? highestTemperature : reached.high,
                                          plate.fracture.scatter.amplitude));
    return (plate.fracture.softening == Softening::Linear ? 0.64 : 0.33) * least /
           square(1 + plate.fracture.strengthScatter);
}

std::optional<Problem> settleLengthScale(Case& plate, const Outline& outline) {
    FractureSettings& fracture = plate.fracture;
    if (!plate.cracks() || !fracture.traits().usesStrength)
        return std::nullopt;
    const double bound = cohesiveLengthBound(plate);
    if (!fracture.hasGivenLengthScale) {
        fracture.lengthScale = roundedDownToTwoDigits(std::min(bound, wholeSize(plate, outline) / 100));
    } else if (const double given = fracture.lengthScale; given > bound) {
        fracture.lengthScale = roundedDownToTwoDigits(bound);
        return Problem{"fracture.length_scale_mm",
                       Text::tr("ℓ = %1 mm is too coarse for a material as brittle as this one, so the run uses %2 mm. "
                                "Leave ℓ out, and the program chooses it.")
                           .with(given, fracture.lengthScale),
                       {},
                       {},
                       Problem::Subject::InMessage};
    }
    return std::nullopt;
}

} // namespace platecrack
