#include "solver/lab/strengths.h"

#include "solver/case/model/quantity.h"
#include "solver/engine/material/driving_force.h"
#include "solver/engine/material/return_mapping.h"
#include "solver/lab/virtual_test.h"
#include "solver/support/errors.h"

#include <numeric>

namespace platecrack {
namespace {

/// The value between the two at which the test turns from true to false.
template <class Test>
double turningPoint(double holds, double fails, const Test& test, int halvings = 80) {
    for (int i = 0; i < halvings; ++i) {
        const double middle = (holds + fails) / 2;
        (test(middle) ? holds : fails) = middle;
    }
    return holds;
}

/// Damage is left out: in the paper's model it can break a bar before any pc matters.
double crushingPressureFor(Case lab, double temperature, double strength) {
    lab.mechanics.enabled = lab.plasticity.enabled = true;
    lab.fracture.enabled = false;
    Material& material = lab.materials.at(lab.plateMaterial);
    const auto isTooWeak = [&](double logarithm) {
        material.crushingPressure = Table(std::exp(logarithm));
        return runVirtualTest(lab, {.temperature = temperature}).peak.y < strength;
    };
    double high = std::log(2 * strength);
    for (; isTooWeak(high); high += 1)
        if (high > std::log(1e3 * strength))
            throw InputError(
                {}, Text::tr("No pc gives %1 MPa with this shape of the surface. Raise M, α or c.").with(strength));
    const double low = std::log(strength / 20);
    if (!isTooWeak(low))
        throw InputError({}, Text::tr("Hardening and viscosity alone give more than %1 MPa at %2 °C. Lower the modulus "
                                      "of hardening, or raise the fluidity.")
                                 .with(strength, temperature));
    return std::exp(turningPoint(low, high, isTooWeak, 20));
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
    case StrengthTest::Bending:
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
    if (fracture.traits().usesStrength)
        return material.tensileStrength.minimum() > 0 ? std::optional(material.tensileStrength.at(temperature))
                                                      : std::nullopt;
    if (material.youngModulus.minimum() <= 0 || material.fractureEnergy.minimum() <= 0)
        return std::nullopt;
    return tensileStrength(fracture, material.poissonRatio, 1e3 * material.youngModulus.at(temperature),
                           1e-3 * material.fractureEnergy.at(temperature));
}

std::optional<double> reachedStrength(const Case& plate, StrengthTest test, double temperature, double confinement) {
    if (test == StrengthTest::Triaxial)
        return hasYieldSurface(plate.material())
                   ? yieldStrength(plate.material(), test, {temperature, flowAtStrength}, confinement)
                   : std::nullopt;
    const bool pulls = test == StrengthTest::Tension || test == StrengthTest::Shear;
    if (test == StrengthTest::Bending || (pulls && !plate.cracks()))
        return std::nullopt;
    try {
        const VirtualCurve curve =
            runVirtualTest(plate, {*testOfCurve(strengthTestKeys[static_cast<std::size_t>(test)]), temperature});
        return pulls || curve.firstYield || curve.peak != curve.points.back() ? std::optional(curve.peak.y)
                                                                              : std::nullopt;
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

Table meanStrengths(const Material& material, StrengthTest test) {
    std::map<double, std::vector<double>> groups;
    for (const auto& entry : material.measured.strengths)
        if (entry.second.test == test && entry.second.strength > 0)
            groups[entry.second.temperature].push_back(entry.second.strength);
    std::vector<Table::Row> rows;
    rows.reserve(groups.size());
    for (const auto& [temperature, all] : groups)
        rows.push_back({temperature, std::accumulate(all.begin(), all.end(), 0.0) / double(all.size())});
    return Table(rows);
}

Table crushingPressureFromStrengths(const Case& plate) {
    constexpr double leastGap = 100; // K
    std::vector<Table::Row> rows = meanStrengths(plate.material(), StrengthTest::Compression).rows();
    if (rows.empty())
        throw InputError({}, Text::tr("Enter a crushing strength first."));
    const Table& shape = plate.material().crushingPressure;
    std::vector<Table::Row> factors;
    for (auto& [temperature, value] : rows) {
        value = roundedToDigits(crushingPressureFor(plate, temperature, value), 5);
        factors.push_back({temperature, value / shape.at(temperature)});
    }
    for (const Table::Row row : shape.rows()) {
        const auto isNear = [&](Table::Row measured) { return std::abs(measured.x - row.x) < leastGap; };
        if (shape.rows().size() > 1 && std::ranges::none_of(factors, isNear))
            rows.push_back({row.x, roundedToDigits(row.y * Table(factors).at(row.x), 5)});
    }
    return Table(rows);
}

} // namespace platecrack
