// A point in the band of a cohesive crack: sound material in series with cracks that open, slide and shut.
#pragma once

#include "solver/engine/material/elasticity.h"

#include <optional>

namespace platecrack {

/// Shut cracks bear any stress in the cone σ1 ≤ κ σ2 of the plane's principal stresses. They give way to the rest:
///     σ = g σ̄ + (1 − g) P σ̄,    g = 1 / (1 + φ)
/// where σ̄ is the stress without cracks, and P the projection on the cone in the energy norm. That is the slope of a
/// convex energy. With κ = 0 the cone is that of no tension. With κ > 0 it is rubble, which slides with
/// friction.
struct CrackBand {
    double slack = 0;       ///< φ: the compliance of the cracks over that of the sound material.
    double confinement = 0; ///< κ

    double intact() const { return 1 / (1 + slack); }
    bool operator==(const CrackBand&) const = default;
};

/// The κ of rubble that slides at this coefficient of friction, tan φ = μ: κ = (1 − sin φ) / (1 + sin φ).
inline double confinementFor(double friction) {
    return square(std::sqrt(1 + square(friction)) - friction);
}

enum class BandRegime {
    Shut,   ///< The stress is inside the cone.
    Strut,  ///< The cracks open along σ1, and compression is carried across it.
    Parted, ///< They carry nothing.
};

/// From the two principal stresses in the plane, the larger first, with or without the cracks.
BandRegime regimeOf(const CrackBand& band, const Elasticity& elasticity, double first, double second);

/// In one regime the cracks add ½ Σ (r · σ)² to the complementary energy. These are the r, for σ = (σ1, σ2).
std::array<Point, 2> crackCompliance(const CrackBand& band, BandRegime regime, const Elasticity& elasticity,
                                     double young);

/// The stress that pulls the cracks open: σ̄1, or less where the cone bears a part of it.
double openingStress(const CrackBand& band, const Elasticity& elasticity, const Tensor& soundStress);

struct BandResponse {
    BandRegime regime = BandRegime::Shut;
    Tensor crackStrain{};
    Stiffness tangent{}; ///< Not set where the cracks are shut.
};

BandResponse respond(const CrackBand& band, const Elasticity& elasticity, double young, const Tensor& strain);

/// Rubble alone would be squeezed out of a crack's mouth, since it bears no pressure without confinement. So the faces
/// also bear on each other along their normal, wherever they would overlap. Returns the elastic strain that stands for
/// that stress, and adds to the tangent. A crack that slides rides up, so this leaves its friction alone.
std::optional<Tensor> bearingOfFaces(Point normal, const Elasticity& elasticity, double young, const Tensor& strain,
                                     Stiffness& tangent);

} // namespace platecrack
