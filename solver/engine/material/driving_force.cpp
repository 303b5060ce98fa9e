#include "solver/engine/material/driving_force.h"

namespace platecrack {
namespace {

/// ψ⁺ = K/2 ⟨tr ε⟩₊² + μ dev ε : dev ε − γ* K/2 ⟨tr ε⟩₋². With γ* = 0 it is the volumetric-deviatoric split.
double starConvexEnergy(const Principal& strain, const Elasticity& elasticity, double gamma) {
    const double trace = strain[0] + strain[1] + strain[2];
    const double deviatoric = square(strain[0]) + square(strain[1]) + square(strain[2]) - square(trace) / 3;
    return (trace > 0 ? 1 : -gamma) * elasticity.bulk() / 2 * square(trace) + elasticity.shear() * deviatoric;
}

/// Σ (⟨σi⟩₊/σc)²
double stressSum(const FractureSettings& settings, const Elasticity& elasticity, const Principal& strain, double young,
                 double fractureEnergy) {
    const double nu = elasticity.poisson();
    const double at2Strength =
        std::sqrt(27.0 / 256 * young * fractureEnergy / settings.lengthScale * (1 + nu) / (1 + nu - 2 * square(nu)));
    const double critical = settings.criticalStress.value_or(at2Strength);
    const double swelling = elasticity.lame() * (strain[0] + strain[1] + strain[2]);
    double sum = 0;
    for (const double value : strain)
        sum += square(std::max(young * (swelling + 2 * elasticity.shear() * value), 0.0) / critical);
    return sum;
}

} // namespace

Principal noTensionStrain(Principal strain, double poissonRatio) {
    std::ranges::sort(strain, std::greater());
    const auto [first, second, third] = strain;
    if (third >= 0)
        return strain;
    if (second + poissonRatio * third >= 0)
        return {first + poissonRatio * third, second + poissonRatio * third, 0};
    return {std::max(first + poissonRatio / (1 - poissonRatio) * (second + third), 0.0), 0, 0};
}

double drivingForce(const FractureSettings& settings, const Elasticity& elasticity, const Principal& strain,
                    double young, double fractureEnergy) {
    const double scale = young / fractureEnergy;
    switch (settings.drivingForce) {
    case DrivingForceKind::Spectral:
        return scale * spectralEnergy(strain, elasticity);
    case DrivingForceKind::VolumetricDeviatoric:
        return scale * starConvexEnergy(strain, elasticity, 0);
    case DrivingForceKind::StarConvex:
        return scale * std::max(starConvexEnergy(strain, elasticity, settings.starConvexGamma), 0.0);
    case DrivingForceKind::NoTension:
        return scale * spectralEnergy(noTensionStrain(strain, elasticity.poisson()), elasticity);
    case DrivingForceKind::PrincipalStress:
        break;
    }
    return settings.principalStressZeta / (2 * settings.lengthScale) *
           std::max(stressSum(settings, elasticity, strain, young, fractureEnergy) - 1, 0.0);
}

double crackLoad(const FractureSettings& settings, const Elasticity& elasticity, const Principal& strain, double young,
                 double fractureEnergy) {
    // The stress of a bar peaks at ℓH = 1/6 in AT2, and at 3/16 in AT1.
    const double squared = settings.drivingForce == DrivingForceKind::PrincipalStress
                               ? stressSum(settings, elasticity, strain, young, fractureEnergy)
                               : drivingForce(settings, elasticity, strain, young, fractureEnergy) *
                                     settings.lengthScale * (settings.model == DamageModel::At2 ? 6 : 16.0 / 3);
    return std::sqrt(std::min(squared, 1.0));
}

double tensileStrength(const FractureSettings& settings, double poissonRatio, double young, double fractureEnergy) {
    const Elasticity elasticity(poissonRatio, Plane::Stress);
    const auto damageAt = [&](double strain) {
        const Principal strains{strain, -poissonRatio * strain, -poissonRatio * strain};
        const double drive =
            2 * settings.lengthScale * drivingForce(settings, elasticity, strains, young, fractureEnergy);
        return settings.model == DamageModel::At2 ? drive / (1 + drive) : std::max(0.0, 1 - 0.375 / drive);
    };
    const auto stressAt = [&](double strain) { return square(1 - damageAt(strain)) * young * strain; };
    // The stress has one peak, and by d = 0.5 it has passed it.
    double low = 0;
    double high = 1e-9;
    while (damageAt(high) < 0.5 && high < 1e3)
        high *= 2;
    for (int i = 0; i < 100; ++i) {
        const double third = (high - low) / 3;
        if (stressAt(low + third) < stressAt(high - third))
            low += third;
        else
            high -= third;
    }
    return stressAt(low);
}

} // namespace platecrack
