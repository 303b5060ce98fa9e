#include "solver/engine/material/crack_band.h"

namespace platecrack {
namespace {

/// The strains in the plane that the principal stresses would need, were the strain across the plate left out.
Point strainsOf(const Stiffness& sound, double first, double second) {
    return Point{sound.xx * first - sound.xxYy * second, sound.xx * second - sound.xxYy * first} *
           (1 / (square(sound.xx) - square(sound.xxYy)));
}

/// a · C a for the normal a = (1, −κ) of the cone's face.
double faceModulus(const CrackBand& band, const Stiffness& sound) {
    return sound.xx * (1 + square(band.confinement)) - 2 * band.confinement * sound.xxYy;
}

} // namespace

BandRegime regimeOf(const CrackBand& band, const Elasticity& elasticity, double first, double second) {
    if (first <= band.confinement * second)
        return BandRegime::Shut;
    const Point strains = strainsOf(elasticity.stiffness(1), first, second);
    return strains.y + band.confinement * strains.x >= 0 ? BandRegime::Parted : BandRegime::Strut;
}

std::array<Point, 2> crackCompliance(const CrackBand& band, BandRegime regime, const Elasticity& elasticity,
                                     double young) {
    const Stiffness sound = elasticity.stiffness(young);
    if (regime == BandRegime::Shut)
        return {};
    if (regime == BandRegime::Strut)
        return {Point{1, -band.confinement} * std::sqrt(band.slack / faceModulus(band, sound)), Point{}};
    return {Point{1, 1} * std::sqrt(band.slack / (2 * (sound.xx + sound.xxYy))),
            Point{1, -1} * std::sqrt(band.slack / (2 * (sound.xx - sound.xxYy)))};
}

double openingStress(const CrackBand& band, const Elasticity& elasticity, const Tensor& soundStress) {
    const auto [first, second, across] = soundStress.principal();
    if (first <= 0 || band.confinement == 0)
        return std::max(first, 0.0);
    // The energy that the cracks can release, as the tension that has as much.
    const Stiffness sound = elasticity.stiffness(1);
    const double released = regimeOf(band, elasticity, first, second) == BandRegime::Parted
                                ? dot(strainsOf(sound, first, second), {first, second})
                                : square(first - band.confinement * second) / faceModulus(band, sound);
    return std::min(first, std::sqrt(sound.xx * released));
}

BandResponse respond(const CrackBand& band, const Elasticity& elasticity, double young, const Tensor& strain) {
    const Tensor stress = elasticity.stress(strain, young);
    const double radius = stress.radius();
    const double first = (stress.xx + stress.yy) / 2 + radius;
    const double second = first - 2 * radius;
    const BandRegime regime = regimeOf(band, elasticity, first, second);
    if (regime == BandRegime::Shut)
        return {};
    const Stiffness sound = elasticity.stiffness(young);
    const double intact = band.intact();
    const double cosine = radius > 0 ? (stress.xx - stress.yy) / (2 * radius) : 1;
    const double sine = radius > 0 ? stress.xy / radius : 0;
    // What the cone bears is a stress s (κ, 1), with the stiffness b bᵀ / (b · C⁻¹ b) for b = (κ, 1).
    const double kappa = band.confinement;
    const double strut = (1 - intact) * (square(sound.xx) - square(sound.xxYy)) / faceModulus(band, sound);
    const Point strains = strainsOf(sound, first, second);
    const double gap = kappa * strains.x + strains.y;
    const Tensor along = Tensor::fromPrincipal({kappa, 1}, cosine, sine);
    Stiffness tangent = elasticity.stiffness(young * intact);
    if (regime == BandRegime::Parted) {
        // Newton's method would step straight through a contact that it cannot see, and its search along the line
        // would then stop at the first of hundreds. So the tangent, and not the stress, stiffens as the gap closes.
        const double nearness = 0.2 * intact * square(strains.x) / (square(gap) + 1e-300);
        tangent.add(strut * std::min(nearness, 1.0), along.xx, along.yy, along.xy);
        return {regime, Tensor::fromPrincipal(strains * (1 - intact), cosine, sine), tangent};
    }
    tangent.add(strut, along.xx, along.yy, along.xy);
    tangent.add(strut * gap * (kappa - 1) / (2 * (strains.x - strains.y)), -sine, sine, cosine);
    const double opening = (1 - intact) * (first - kappa * second) / faceModulus(band, sound);
    return {regime, Tensor::fromPrincipal(Point{1, -kappa} * opening, cosine, sine), tangent};
}

std::optional<Tensor> bearingOfFaces(Point normal, const Elasticity& elasticity, double young, const Tensor& strain,
                                     Stiffness& tangent) {
    const Tensor across{square(normal.x), square(normal.y), normal.x * normal.y, 0};
    const double gap = contract(across, strain);
    if (gap >= 0)
        return std::nullopt;
    tangent.add(young, across.xx, across.yy, across.xy);
    const double nu = elasticity.poisson();
    return (across * (1 + nu) - Tensor{nu, nu, 0, nu}) * gap;
}

} // namespace platecrack
