#include "solver/case/file/case_sections.h"
#include "solver/case/model/quantity.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

void readYield(Section& section, YieldShape& shape) {
    section.require({"M", "m", "alpha", "beta", "gamma", "c_MPa"});
    section.number("M", shape.pressureSensitivity, positive);
    section.number("m", shape.meridianExponent, Range::above(1));
    section.number("alpha", shape.meridianDistortion, {0, 2});
    section.number("beta", shape.deviatoricShape, Range::closed(0, 2));
    section.number("gamma", shape.deviatoricRounding, {0, 1, true, false});
    section.number("c_MPa", shape.cohesion, Range::atLeast(0));
}

void readFlow(Section& section, Material& material) {
    section.require({"fluidity_Pa_s", "reference_pressure_MPa"});
    section.number("fluidity_Pa_s", material.fluidity, positive);
    section.number("reference_pressure_MPa", material.referencePressure, positive);
    section.number("delay_s", material.flowDelay, Range::atLeast(0));
    section.number("hardening_modulus_GPa", material.hardeningModulus, Range::atLeast(0));
    section.number("hardening_saturation", material.hardeningSaturation, Range::atLeast(0));
}

/// No key is required, so that a row which is half typed does not stop a run.
void readStrength(Section& section, MeasuredStrength& measured) {
    std::vector<std::pair<std::string, StrengthTest>> tests;
    tests.reserve(strengthTestKeys.size());
    for (const char* key : strengthTestKeys)
        tests.emplace_back(key, static_cast<StrengthTest>(tests.size()));
    section.choice("test", measured.test, tests);
    section.number("temperature_C", measured.temperature, temperatures);
    section.number("strength_MPa", measured.strength, {0, 1e5});
    section.number("confinement_MPa", measured.confinement, {0, 1e5, true});
}

void readMeasuredCurve(Section& section, LabTest test, MeasuredCurve& curve) {
    const char* key = labCurveKeys[static_cast<std::size_t>(test)];
    section.require({key});
    section.text("source", curve.source);
    if (test != LabTest::Relaxation)
        return section.table(key, curve.stress, {});
    TimeFunction stress;
    section.function(key, stress, {}, 1);
    if (!section.formula(key).empty())
        return section.complain(key, Text::tr("Write rows of [s, MPa]."));
    std::vector<Table::Row> rows;
    for (const double time : stress.corners())
        rows.push_back({time, stress.at(time)});
    curve.stress = Table(rows);
}

void readMeasurements(Section& section, Measurements& measured) {
    section.number("tensile_strength_MPa", measured.tensileStrength, {0, 1e5});
    section.entries("strengths", measured.strengths, readStrength);
    for (std::size_t i = 0; i < labTestKeys.size(); ++i) {
        const auto test = static_cast<LabTest>(i);
        section.section(labTestKeys[i], [&](Section& curve) { readMeasuredCurve(curve, test, measured.curves[test]); });
    }
}

} // namespace

void requireProperties(Section& section, const Case& plate) {
    if (plate.heat.enabled)
        section.require({"conductivity_W_mK"});
    if (plate.heat.enabled && !plate.heat.steady)
        section.require({"density_kg_m3", "specific_heat_J_kgK"});
    if (plate.mechanics.enabled)
        section.require({"young_modulus_GPa", "poisson_ratio"});
    if (plate.mechanics.enabled && plate.heat.enabled)
        section.require({"thermal_expansion_per_K"});
    if (plate.flows())
        section.require({"pc_MPa", "yield", "flow"});
    if (plate.cracks())
        section.require({"fracture_energy_J_m2"});
    if (plate.cracks() && plate.fracture.isCohesive())
        section.require({"tensile_strength_MPa"});
}

void readMaterial(Section& section, double initialTemperature, Material& material) {
    material.stressFreeTemperature = initialTemperature;
    section.text("name", material.name);
    section.text("source", material.source);
    section.number("poisson_ratio", material.poissonRatio, {-1, 0.5});
    section.number("density_kg_m3", material.density, positive);
    section.number("stress_free_temperature_C", material.stressFreeTemperature, temperatures);
    for (const auto& [quantity, table] : materialProperties)
        section.table(infoOf(quantity).key, material.*table, {infoOf(quantity).low, infoOf(quantity).high});
    section.section("yield", [&](Section& yield) { readYield(yield, material.yield); });
    section.section("flow", [&](Section& flow) { readFlow(flow, material); });
    section.section("measured", [&](Section& measured) { readMeasurements(measured, material.measured); });
}

} // namespace platecrack
