// Isotropic elasticity in plane stress or plane strain. Young's modulus varies, so each call takes it.
#pragma once

#include "solver/case/model/settings.h"
#include "solver/engine/material/tensor.h"

namespace platecrack {

/// g(d), with a remainder that keeps the pieces of a broken plate in place.
constexpr double degradation(double damage) {
    return square(1 - damage) + 1e-6;
}

class Elasticity {
public:
    Elasticity(double poissonRatio, Plane plane)
        : plane_(plane), poisson_(poissonRatio), shear_(0.5 / (1 + poissonRatio)),
          lame_(2 * shear_ * poissonRatio / (1 - 2 * poissonRatio)), thinning_(poissonRatio / (1 - poissonRatio)) {}

    Plane plane() const { return plane_; }
    double poisson() const { return poisson_; }
    /// μ, λ and K for a Young's modulus of 1.
    double shear() const { return shear_; }
    double lame() const { return lame_; }
    double bulk() const { return lame_ + 2 * shear_ / 3; }

    /// In plane stress, replaces zz by the elastic strain that leaves no stress across the plate.
    Tensor completed(Tensor strain) const {
        if (plane_ == Plane::Stress)
            strain.zz = -thinning_ * (strain.xx + strain.yy);
        return strain;
    }

    Tensor stress(const Tensor& strain, double young) const {
        const double swelling = young * lame_ * strain.trace();
        return strain * (2 * young * shear_) + Tensor{swelling, swelling, 0, swelling};
    }

    Stiffness stiffness(double young) const {
        const double mu = young * shear_;
        const double lambda = plane_ == Plane::Stress ? 2 * mu * thinning_ : young * lame_;
        return {lambda + 2 * mu, lambda + 2 * mu, mu, lambda, 0, 0};
    }

private:
    Plane plane_;
    double poisson_;
    double shear_;
    double lame_;
    double thinning_;
};

} // namespace platecrack
