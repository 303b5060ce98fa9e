#include "solver/lab/fit_text.h"

#include "solver/case/model/quantity.h"

#include <fmt/format.h>

namespace platecrack {
namespace {

/// To the second digit of the deviation.
Text withDeviation(double value, double deviation) {
    const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(deviation + 1e-9))), 0, 4);
    const auto fixed = [&](double number) {
        return Text(Text::Kind::Number, fmt::format("{:.{}f}", number, decimals));
    };
    return fixed(value) + " ± " + fixed(deviation);
}

double percentOf(double share) {
    return std::round(1000 * share) / 10;
}

} // namespace

// Under a wedge of 10°, a vertical force or travel makes the specimen seem 5.7 times softer, and both 33 times.
Text objectionTo(const FractureFit& fit, const Material& material, const TestSetup& setup) {
    const int unsaid = (setup.verticalForce || setup.wedgeAngle > 0 ? 0 : 1) + (setup.verticalTravel ? 0 : 1);
    const double young = material.youngModulus.at(setup.temperature);
    const double stiffness = fit.fits.at(fit.best).crack.youngModulus;
    if (setup.kind != LabTest::WedgeSplitting || unsaid == 0 || stiffness > young / (unsaid == 1 ? 4 : 10))
        return {};
    return Text::tr(
               "The curve is as soft as a modulus of %1 GPa, and the table has %2 GPa. It may hold the vertical force "
               "or travel of the wedge. Say for both whether they are vertical.")
        .with(roundedToDigits(stiffness, 2), roundedToDigits(young, 3));
}

FitText describe(const FractureFit& fit, const Material& material, const TestSetup& setup) {
    const auto& [crack, deviation, curve] = fit.fits.at(fit.best);
    const double bent = percentOf(fit.fits.at(Softening::Cornelissen).crack.misfit);
    const double straight = percentOf(fit.fits.at(Softening::Linear).crack.misfit);
    FitText text{
        {Text::tr("Tensile strength: %1 MPa").with(withDeviation(crack.strength, deviation.strength)),
         Text::tr("Fracture energy: %1 J/m²").with(withDeviation(crack.fractureEnergy, deviation.fractureEnergy)),
         Text::tr("Stiffness, as a modulus: %1 GPa").with(withDeviation(crack.youngModulus, deviation.youngModulus)),
         fit.best == Softening::Linear
             ? Text::tr("Softening: linear, which misses by %1 % of the peak. Cornelissen's misses by %2 %.")
                   .with(straight, bent)
             : Text::tr("Softening: Cornelissen's, which misses by %1 % of the peak. Linear misses by %2 %.")
                   .with(bent, straight)}};
    if (!fit.tellsSofteningsApart) {
        const FittedCrack& other =
            fit.fits.at(fit.best == Softening::Linear ? Softening::Cornelissen : Softening::Linear).crack;
        text.doubts.push_back(Text::tr("The curve hardly tells the two apart. The other gives %1 MPa and %2 J/m².")
                                  .with(roundedToDigits(other.strength, 3), roundedToDigits(other.fractureEnergy, 3)));
    }
    if (deviation.strength > 0.1 * crack.strength)
        text.doubts.push_back(
            Text::tr("The curve of so brittle a specimen says little about the strength. A modulus of "
                     "rupture says more."));
    if (crack.misfit > 0.06)
        text.doubts.push_back(Text::tr("The model follows this curve poorly. Look at the plot before you use it."));
    if (fit.lastShare > 0.25)
        text.doubts.push_back(Text::tr("The curve ends at %1 % of its peak, so the rest of the fracture energy is the "
                                       "model's guess.")
                                  .with(std::round(100 * fit.lastShare)));
    if (const double young = material.youngModulus.at(setup.temperature);
        young > 0 && (crack.youngModulus < young / 2 || crack.youngModulus > 1.5 * young))
        text.doubts.push_back(Text::tr("The table has a modulus of %1 GPa. Check the specimen's sizes, and which force "
                                       "and travel the curve holds. A soft machine also lowers the stiffness.")
                                  .with(roundedToDigits(young, 3)));
    return text;
}

FitText describe(const ViscosityFit& fit) {
    if (!fit.objection.empty())
        return {{}, {fit.objection}};
    return {{Text::tr("Fluidity: %1 Pa/s ± %2 %")
                 .with(Text(Text::Kind::Number, fmt::format("{:.3g}", fit.fluidity)), percentOf(fit.deviation)),
             Text::tr("It misses by %1 % of the whole change.").with(percentOf(fit.misfit))}};
}

} // namespace platecrack
