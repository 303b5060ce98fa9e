#include "solver/lab/strengths.h"

#include "solver/case/model/quantity.h"
#include "solver/engine/material/driving_force.h"
#include "solver/engine/material/return_mapping.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <numeric>

namespace platecrack {
namespace {

/// The value between the two at which the test turns from true to false.
template <class Test>
double turningPoint(double holds, double fails, const Test& test) {
    for (int i = 0; i < 80; ++i) {
        const double middle = (holds + fails) / 2;
        (test(middle) ? holds : fails) = middle;
    }
    return holds;
}

} // namespace

double crushingPressureAt(const Material& material, MaterialCondition condition) {
    return material.crushingPressure.at(condition.temperature) + hardening(material, condition.plasticStrain);
}

Principal stressOf(const MeasuredStrength& measured) {
    const double size = measured.strength;
    switch (measured.test) {
    case StrengthTest::Biaxial:
        return {-size, -size, 0};
    case StrengthTest::Shear:
        return {size, -size, 0};
    case StrengthTest::Triaxial:
        return {-size, -measured.confinement, -measured.confinement};
    case StrengthTest::Tension:
        return {size, 0, 0};
    case StrengthTest::Compression:
        break;
    }
    return {-size, 0, 0};
}

std::optional<double> yieldStrength(const Material& material, StrengthTest test, MaterialCondition condition,
                                    double confinement) {
    const YieldSurface surface(material.yield);
    const double pc = crushingPressureAt(material, condition);
    if (test != StrengthTest::Triaxial)
        return surface.strength(stressOf({test, 0, 1}), pc);
    if (confinement >= pc)
        return std::nullopt;
    return turningPoint(confinement, 3 * pc, [&](double axial) {
        return surface.contains(StressPoint::of(stressOf({test, 0, axial, confinement})), pc);
    });
}

std::optional<double> crackingStrength(const Material& material, const FractureSettings& fracture, double temperature) {
    if (fracture.isCohesive())
        return material.tensileStrength.minimum() > 0 ? std::optional(material.tensileStrength.at(temperature))
                                                      : std::nullopt;
    if (material.youngModulus.minimum() <= 0 || material.fractureEnergy.minimum() <= 0)
        return std::nullopt;
    return tensileStrength(fracture, material.poissonRatio, 1e3 * material.youngModulus.at(temperature),
                           1e-3 * material.fractureEnergy.at(temperature));
}

Table crushingPressureFromStrengths(const Material& material) {
    std::map<double, std::vector<double>> groups;
    for (const auto& entry : material.measured.strengths)
        if (entry.second.test == StrengthTest::Compression && entry.second.strength > 0)
            groups[entry.second.temperature].push_back(entry.second.strength);
    if (groups.empty())
        throw InputError({}, Text::tr("Enter a strength in uniaxial compression for each temperature first."));
    Material trial = material;
    trial.crushingPressure = Table(1);
    if (!hasYieldSurface(trial))
        throw InputError({}, Text::tr("Enter the shape of the yield surface first."));
    const YieldSurface surface(material.yield);
    std::vector<Table::Row> rows;
    for (const auto& [temperature, strengths] : groups) {
        const double mean = std::accumulate(strengths.begin(), strengths.end(), 0.0) / double(strengths.size());
        const auto isTooWeak = [&](double pc) { return !surface.contains(StressPoint::of({-mean, 0, 0}), pc); };
        const double most = 1e4 * mean;
        if (isTooWeak(most))
            throw InputError(
                {}, Text::tr("No pc gives %1 MPa with this shape of the surface. Raise M, α or c.").with(mean));
        rows.push_back({temperature, roundedToDigits(turningPoint(mean / 3, most, isTooWeak), 6)});
    }
    return Table(rows);
}

} // namespace platecrack
