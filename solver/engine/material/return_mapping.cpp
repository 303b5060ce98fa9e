#include "solver/engine/material/return_mapping.h"

#include <Eigen/Dense>
#include <numbers>

namespace platecrack {
namespace {

using std::numbers::sqrt3;

/// The meridian is vertical at its ends, so Φ keeps this far from 0 and 1.
constexpr double meridianMargin = 1e-12;
constexpr int mostIterations = 200;
/// A share of the elastic stiffness keeps the matrix definite where the stress cannot change at all.
constexpr double tangentFloor = 1e-4;

/// Newton's method with a line search, in (p, y) for plane stress, where x = 3p/2, and in (p, y, x) for plane strain.
template <int Size>
class Minimiser {
public:
    using Vector = Eigen::Matrix<double, Size, 1>;
    using Matrix = Eigen::Matrix<double, Size, Size>;

    Minimiser(const YieldSurface& surface, const Elasticity& elasticity, const FlowProblem& problem,
              const StressPoint& trial, const std::array<Point, 2>& cracks)
        : surface_(surface), pc_(problem.pc), weight_(problem.weight), shear_(problem.young * elasticity.shear()),
          turningFloor_(tangentFloor * problem.band.intact()), soundTrial_(pack(trial)), trial_(soundTrial_),
          lowest_(-surface.cohesion() + meridianMargin * (pc_ + surface.cohesion())),
          highest_(pc_ - meridianMargin * (pc_ + surface.cohesion())) {
        compliance_.setConstant(1 / (3 * shear_));
        compliance_[0] = 1 / (problem.young * elasticity.bulk()) + (Size == 2 ? 0.75 / shear_ : 0);
        total_ = compliance_.asDiagonal();
        isCracked_ = cracks[0] != Point{};
        if (!isCracked_)
            return;
        for (int k = 0; k < 2; ++k)
            cracks_.row(k) =
                cracks[k].x * principalChange(1).transpose() + cracks[k].y * principalChange(-1).transpose();
        total_ += cracks_.transpose() * cracks_;
        // One row at a time (Sherman and Morrison), since the sum is too ill-conditioned to invert.
        stiffness_ = compliance_.cwiseInverse().asDiagonal();
        for (int k = 0; k < 2; ++k) {
            const Vector response = stiffness_ * cracks_.row(k).transpose();
            stiffness_ -= response * response.transpose() / (1 + cracks_.row(k).dot(response));
        }
        trial_ = stiffness_ * compliance_.cwiseProduct(soundTrial_);
    }

    bool minimise(const StressPoint& nearby) {
        start(pack(nearby));
        const double tolerance = 1e-9 * (trial_.norm() + surface_.cohesion());
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            Vector step = newtonStep();
            // Beside an end of the meridian, a short step in p still changes F greatly.
            const double room = std::min(stress_[0] - lowest_, highest_ - stress_[0]);
            if (step.norm() <= tolerance && std::abs(step[0]) <= std::max(1e-3 * room, 1e-15 * pc_))
                return true;
            if (!descend(step))
                return step.norm() <= 1e4 * tolerance;
        }
        return false;
    }

    Point stressInPlane() const { return {principalChange(1).dot(stress_), principalChange(-1).dot(stress_)}; }

    /// The plastic increment along the principal directions. It is taken from the drop in stress where possible,
    /// since ∂F/∂p is unbounded.
    Principal increment() const {
        const Vector drop = -slopeOfEnergy();
        if constexpr (Size == 3) {
            return StressPoint{drop[0], drop[2], drop[1]}.asGradient();
        } else {
            const double alongX = weight_ * overstress() * yield_.slope.x;
            return StressPoint{drop[0] - 1.5 * alongX, alongX, drop[1]}.asGradient();
        }
    }

    /// dσ/dε, with the first principal direction at half the angle of the given cosine and sine.
    Stiffness tangent(double cosine, double sine) const {
        // How σxx, σyy and σxy change with each unknown.
        Eigen::Matrix<double, 3, Size> change;
        change.col(0) = Eigen::Vector3d(1, 1, 0) * (Size == 2 ? -1.5 : -1);
        change.col(1) = Eigen::Vector3d(cosine, -cosine, sine) / sqrt3;
        if constexpr (Size == 3)
            change.col(2) = Eigen::Vector3d(1, 1, 0) / -3;
        const Matrix principal =
            hessian().inverse() +
            tangentFloor * (isCracked_ ? stiffness_ : Matrix(compliance_.cwiseInverse().asDiagonal()));
        const Eigen::Vector3d turn(-sine, sine, cosine);
        const double turning =
            soundTrial_[1] > 1e-9 * soundTrial_.norm() ? std::max(stress_[1] / soundTrial_[1], turningFloor_) : 1;
        const Eigen::Matrix3d d = change * principal * change.transpose() + shear_ * turning * turn * turn.transpose();
        return {d(0, 0), d(1, 1), d(2, 2), d(0, 1), d(0, 2), d(1, 2)};
    }

private:
    static Vector pack(const StressPoint& point) {
        if constexpr (Size == 2)
            return {point.p, point.y};
        else
            return {point.p, point.y, point.x};
    }

    /// How the larger (sign 1) or the smaller (sign −1) principal stress in the plane changes with each unknown.
    static Vector principalChange(double sign) { return pack({Size == 2 ? -1.5 : -1, -1.0 / 3, sign / sqrt3}); }

    Vector slopeOfEnergy() const {
        const Vector change = stress_ - trial_;
        const Vector sound = compliance_.cwiseProduct(change);
        return isCracked_ ? Vector(sound + cracks_.transpose() * (cracks_ * change)) : sound;
    }

    YieldValue yieldAt(const Vector& stress) const {
        return surface_.evaluate({stress[0], Size == 2 ? 1.5 * stress[0] : stress[Size - 1], stress[1]}, pc_);
    }

    double cost(const Vector& stress, const YieldValue& yield) const {
        return compliance_.dot((stress - trial_).cwiseAbs2()) +
               (isCracked_ ? (cracks_ * (stress - trial_)).squaredNorm() : 0) +
               weight_ * square(std::max(yield.value, 0.0));
    }

    /// Starts from the nearby stress if that yields, and otherwise from the trial stress moved onto the meridian.
    void start(const Vector& nearby) {
        stress_ = nearby;
        yield_ = yieldAt(stress_);
        if (yield_.value > 0 && stress_[0] >= lowest_ && stress_[0] <= highest_)
            return;
        const double inset = 1e-3 * (highest_ - lowest_);
        stress_ = trial_;
        if (stress_[0] < lowest_ || stress_[0] > highest_)
            stress_[0] = std::clamp(stress_[0], lowest_ + inset, highest_ - inset);
        yield_ = yieldAt(stress_);
    }

    double overstress() const { return std::max(yield_.value, 0.0); }

    Vector normal() const {
        return pack({yield_.slope.p + (Size == 2 ? 1.5 * yield_.slope.x : 0), yield_.slope.x, yield_.slope.y});
    }

    Matrix hessian() const {
        Matrix result = total_;
        if (yield_.value <= 0)
            return result;
        // Some valid parameters give a meridian that is not convex; leaving that out keeps Newton going downhill.
        const double pp = std::max(yield_.pp, 0.0);
        Matrix curvature;
        if constexpr (Size == 2)
            curvature << pp + 2.25 * yield_.xx, 1.5 * yield_.xy, 1.5 * yield_.xy, yield_.yy;
        else
            curvature << pp, 0, 0, 0, yield_.yy, yield_.xy, 0, yield_.xy, yield_.xx;
        return result + weight_ * (normal() * normal().transpose() + yield_.value * curvature);
    }

    /// The minimum of the quadratic model, with p going at most 99 % of the way to an end of the meridian.
    Vector newtonStep() const {
        const Matrix curvature = hessian();
        const Vector slope = slopeOfEnergy() + weight_ * overstress() * normal();
        // The deviatoric unknowns are eliminated first, which leaves one equation for p.
        const auto coupling = curvature.col(0).template tail<Size - 1>();
        const auto inverse = curvature.template bottomRightCorner<Size - 1, Size - 1>().inverse().eval();
        const auto atFixedPressure = (-inverse * slope.template tail<Size - 1>()).eval();
        const auto perPressure = (-inverse * coupling).eval();
        const double stiffness = std::max(curvature(0, 0) + coupling.dot(perPressure), compliance_[0]);
        Vector step;
        step[0] =
            std::clamp(-(slope[0] + coupling.dot(atFixedPressure)) / stiffness,
                       std::min(0.0, 0.99 * (lowest_ - stress_[0])), std::max(0.0, 0.99 * (highest_ - stress_[0])));
        step.template tail<Size - 1>() = atFixedPressure + perPressure * step[0];
        return step;
    }

    bool descend(Vector step) {
        const double allowed = cost(stress_, yield_) * (1 + 1e-12);
        for (int halving = 0; halving < 60; ++halving, step /= 2) {
            const Vector next = stress_ + step;
            if (next == stress_)
                break;
            if (const YieldValue yield = yieldAt(next); cost(next, yield) <= allowed) {
                stress_ = next;
                yield_ = yield;
                return true;
            }
        }
        return false;
    }

    const YieldSurface& surface_;
    double pc_;
    double weight_;
    double shear_;
    double turningFloor_;
    Vector soundTrial_;
    Vector trial_; ///< The stress if the cracks open and nothing flows.
    double lowest_;
    double highest_;
    Vector compliance_;
    bool isCracked_;
    Eigen::Matrix<double, 2, Size> cracks_; ///< Its square is the compliance of the cracks.
    Matrix total_;                          ///< The compliance with the cracks.
    Matrix stiffness_;                      ///< Its inverse, if there are cracks.
    Vector stress_;
    YieldValue yield_;
};

/// The problem is smooth within each regime of the cracks, and convex, so the answer is that which stays in its own.
template <int Size>
Flow flow(const YieldSurface& surface, const Elasticity& elasticity, const FlowProblem& problem, const Tensor& trial,
          BandRegime regime) {
    const double radius = trial.radius();
    const double cosine = radius > 0 ? (trial.xx - trial.yy) / (2 * radius) : 1;
    const double sine = radius > 0 ? trial.xy / radius : 0;
    const StressPoint nearby = StressPoint::of(elasticity.stress(problem.nearbyStrain, problem.young).principal());
    for (unsigned tried = 0;;) {
        const std::array<Point, 2> cracks = crackCompliance(problem.band, regime, elasticity, problem.young);
        Minimiser<Size> minimiser(surface, elasticity, problem, StressPoint::of(trial.principal()), cracks);
        const bool converged = minimiser.minimise(nearby);
        const Point stress = minimiser.stressInPlane();
        if (problem.band.slack > 0) {
            tried |= 1U << static_cast<unsigned>(regime);
            const BandRegime found = regimeOf(problem.band, elasticity, stress.x, stress.y);
            const BandRegime next = found == regime || regime == BandRegime::Strut ? found : BandRegime::Strut;
            if ((tried & 1U << static_cast<unsigned>(next)) == 0) {
                regime = next;
                continue;
            }
        }
        const auto [first, second, across] = minimiser.increment();
        const Point opened = cracks[0] * dot(cracks[0], stress) + cracks[1] * dot(cracks[1], stress);
        return {Tensor::fromPrincipal({first, second}, cosine, sine, across), minimiser.tangent(cosine, sine),
                converged, Tensor::fromPrincipal(opened, cosine, sine)};
    }
}

} // namespace

std::optional<Flow> returnToSurface(const YieldSurface& surface, const Elasticity& elasticity,
                                    const FlowProblem& problem) {
    const Tensor trial = elasticity.stress(problem.trialStrain, problem.young);
    const BandResponse cracks =
        problem.band.slack > 0 ? respond(problem.band, elasticity, problem.young, problem.trialStrain) : BandResponse{};
    const Tensor carried =
        cracks.regime == BandRegime::Shut
            ? trial
            : elasticity.stress(elasticity.completed(problem.trialStrain - cracks.crackStrain), problem.young);
    if (surface.contains(StressPoint::of(carried.principal()), problem.pc))
        return std::nullopt;
    return elasticity.plane() == Plane::Stress ? flow<2>(surface, elasticity, problem, trial, cracks.regime)
                                               : flow<3>(surface, elasticity, problem, trial, cracks.regime);
}

} // namespace platecrack
