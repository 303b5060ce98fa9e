#include "gui/common/translation/material_texts.h"

#include <QStringList>

namespace platecrack {

MaterialField MaterialTexts::property(Quantity quantity) {
    const auto field = [&](const QString& symbol, const QString& help) {
        return MaterialField{
            {infoOf(quantity).key}, symbol, QString::fromStdString(customaryUnit(quantity).symbol), help};
    };
    switch (quantity) {
    case Quantity::YoungModulus:
        return field(tr("Modulus E"), tr("Young's modulus: the slope of the stress-strain curve."));
    case Quantity::Expansion:
        return field(tr("Expansion"), tr("The mean (secant) coefficient of thermal expansion from the temperature of "
                                         "reference. Import converts a dilatometer's ΔL/L."));
    case Quantity::Conductivity:
        return field(tr("Conduct."), tr("Thermal conductivity: how readily heat passes through the material."));
    case Quantity::SpecificHeat:
        return field(tr("Spec. heat"), tr("Specific heat: the heat that warms a kilogram by one degree."));
    case Quantity::CrushingPressure:
        return field(tr("pc"), tr("The all-round pressure that crushes the material. It is not the crushing strength "
                                  "of a cylinder, but the Strengths tab derives it from that."));
    case Quantity::FractureEnergy:
        return field(tr("Gc"), tr("Fracture energy: the work that makes one square metre of crack, as from a "
                                  "wedge-splitting test."));
    case Quantity::TensileStrength:
        return field(
            tr("Tensile"),
            tr("Tensile strength: the stress at which a crack starts, from a tensile or splitting "
               "test. A modulus of rupture is higher: enter that under Strengths. Only the cohesive model reads it."));
    default:
        return field(tr("Temp."), tr("The temperature of the row. Leave it blank for a value that holds at any "
                                     "temperature."));
    }
}

MaterialField MaterialTexts::yield(YieldParameter parameter) {
    const std::array labels{tr("Crushing pc"),  tr("Cohesion c"), tr("Friction M"), tr("Cap m"),
                            tr("Distortion α"), tr("Shape β"),    tr("Corners γ")};
    const std::array helps{
        tr("The all-round pressure that crushes the material. A change sets the pc table at the temperature shown, "
           "and leaves its other rows."),
        tr("The all-round tension that the material bears before it yields. Zero or more."),
        tr("How fast the strength grows with pressure. Above zero; larger values fatten the surface."),
        tr("How blunt the surface is at its crushing end. Above 1."),
        tr("Between 0 and 2. Small values make the tensile end pointed, and large ones the crushing end."),
        tr("From 0 to 2. Below 1 the material is stronger in compression than in extension, as refractories are."),
        tr("From 0 to just below 1: from a circular deviatoric section to one with sharp corners.")};
    const auto index = static_cast<std::size_t>(parameter);
    return {parameter == YieldParameter::Pc ? KeyPath{"pc_MPa"} : KeyPath{"yield", infoOf(parameter).key},
            labels[index], index < 2 ? tr("MPa") : QString(), helps[index]};
}

std::vector<MaterialField> MaterialTexts::flow() {
    return {{{"flow", "hardening_modulus_GPa"},
             tr("Modulus χ"),
             tr("GPa"),
             tr("How fast pc grows with plastic strain at first. Zero means no hardening.")},
            {{"flow", "hardening_saturation"},
             tr("Saturation δ"),
             {},
             tr("Hardening levels off once it has added χ/δ to pc. Zero means that it never does.")},
            {{"flow", "fluidity_Pa_s"},
             tr("Fluidity η₀"),
             tr("Pa/s"),
             tr("How fast the material flows under a stress beyond the yield surface. The larger it is, the less "
                "the strength depends on the rate.")},
            {{"flow", "reference_pressure_MPa"},
             tr("Reference p"),
             tr("MPa"),
             tr("Scales the fluidity: the rate of flow goes with η₀ over the square of this pressure.")},
            {{"flow", "delay_s"},
             tr("Delay τ"),
             tr("s"),
             tr("The material hardly flows in time steps shorter than this, as while a crack runs.")}};
}

std::vector<MaterialField> MaterialTexts::constants() {
    return {{{"poisson_ratio"},
             tr("Poisson's ratio"),
             {},
             tr("How much a squeezed bar widens, as a share of its shortening. It is below 0.5, and 0.1 to 0.25 for "
                "most refractories.")},
            {{"density_kg_m3"}, tr("Density"), tr("kg/m³"), tr("The bulk density, pores included.")},
            {{"stress_free_temperature_C"},
             tr("Stress-free at"),
             tr("°C"),
             tr("The temperature at which the plate sits in its frame without stress. If empty, it is the initial "
                "temperature.")},
            {{"expansion_reference_C"},
             tr("Expansion measured from"),
             tr("°C"),
             tr("The temperature from which the table's mean coefficient of expansion counts. If empty, it is 20 °C.")},
            {{"crack_friction"},
             tr("Friction in cracks"),
             {},
             tr("The coefficient of friction at which the faces of a shut crack slide. If empty, it is 1, as for rough "
                "concrete.")}};
}

MaterialField MaterialTexts::lengthScale() {
    return {{"fracture", "length_scale_mm"},
            tr("Length scale ℓ"),
            tr("mm"),
            tr("A property of the material, not of the mesh: a smaller length scale makes the plate stronger, and "
               "the run slower.")};
}

QString MaterialTexts::modelName(DamageModel model) {
    switch (model) {
    case DamageModel::At1:
        return "AT1";
    case DamageModel::At2:
        return "AT2";
    case DamageModel::Cohesive:
        return tr("Cohesive");
    }
    return {};
}

QStringList MaterialTexts::strengthTests() {
    return {tr("Compression"), tr("Biaxial"), tr("Shear"), tr("Triaxial"), tr("Tension"), tr("Bending")};
}

} // namespace platecrack
