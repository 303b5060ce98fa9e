#include "solver/material/return_mapping.h"

#include <Eigen/Dense>
#include <numbers>

namespace platecrack {
namespace {

using std::numbers::sqrt3;

/// The meridian is vertical at its ends, so Φ keeps this far from 0 and 1.
constexpr double meridianMargin = 1e-12;
constexpr int mostIterations = 200;

/// Newton's method with a line search, in (p, y) for plane stress, where x = 3p/2, and in (p, y, x) for plane strain.
template <int Size>
class Minimiser {
public:
    using Vector = Eigen::Matrix<double, Size, 1>;
    using Matrix = Eigen::Matrix<double, Size, Size>;

    Minimiser(const YieldSurface& surface, const Elasticity& elasticity, const FlowProblem& problem,
              const StressPoint& trial)
        : surface_(surface), pc_(problem.pc), weight_(problem.weight), shear_(problem.young * elasticity.shear()),
          trial_(pack(trial)), lowest_(-surface.cohesion() + meridianMargin * (pc_ + surface.cohesion())),
          highest_(pc_ - meridianMargin * (pc_ + surface.cohesion())) {
        compliance_.setConstant(1 / (3 * shear_));
        compliance_[0] = 1 / (problem.young * elasticity.bulk()) + (Size == 2 ? 0.75 / shear_ : 0);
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

    /// The plastic increment along the principal directions. It is taken from the drop in stress where possible,
    /// since ∂F/∂p is unbounded.
    Principal increment() const {
        const Vector drop = compliance_.cwiseProduct(trial_ - stress_);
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
        // A share of the elastic stiffness keeps the matrix definite where the stress cannot change at all.
        constexpr double floor = 1e-4;
        const Matrix principal = hessian().inverse() + Matrix(floor * compliance_.cwiseInverse().asDiagonal());
        const Eigen::Vector3d turn(-sine, sine, cosine);
        const double turning = trial_[1] > 1e-9 * trial_.norm() ? std::max(stress_[1] / trial_[1], floor) : 1;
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

    YieldValue yieldAt(const Vector& stress) const {
        return surface_.evaluate({stress[0], Size == 2 ? 1.5 * stress[0] : stress[Size - 1], stress[1]}, pc_);
    }

    double cost(const Vector& stress, const YieldValue& yield) const {
        return compliance_.dot((stress - trial_).cwiseAbs2()) + weight_ * square(std::max(yield.value, 0.0));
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
        Matrix result = compliance_.asDiagonal();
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
        const Vector slope = compliance_.cwiseProduct(stress_ - trial_) + weight_ * overstress() * normal();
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
    Vector trial_;
    double lowest_;
    double highest_;
    Vector compliance_;
    Vector stress_;
    YieldValue yield_;
};

template <int Size>
Flow flow(const YieldSurface& surface, const Elasticity& elasticity, const FlowProblem& problem, const Tensor& trial) {
    Minimiser<Size> minimiser(surface, elasticity, problem, StressPoint::of(trial.principal()));
    const bool converged =
        minimiser.minimise(StressPoint::of(elasticity.stress(problem.nearbyStrain, problem.young).principal()));
    const double radius = trial.radius();
    const double cosine = radius > 0 ? (trial.xx - trial.yy) / (2 * radius) : 1;
    const double sine = radius > 0 ? trial.xy / radius : 0;
    const auto [first, second, across] = minimiser.increment();
    const double mean = (first + second) / 2;
    const double half = (first - second) / 2;
    return {
        {mean + half * cosine, mean - half * cosine, half * sine, across}, minimiser.tangent(cosine, sine), converged};
}

} // namespace

double flowWeight(const Material& material, double step) {
    const double ratio = step / material.flowDelay;
    const double fading = material.flowDelay > 0 ? 1 + std::expm1(-ratio) / ratio : 1;
    return material.fluidity * 1e-6 / square(material.referencePressure) * fading * step;
}

std::optional<Flow> returnToSurface(const YieldSurface& surface, const Elasticity& elasticity,
                                    const FlowProblem& problem) {
    const Tensor trial = elasticity.stress(problem.trialStrain, problem.young);
    if (surface.contains(StressPoint::of(trial.principal()), problem.pc))
        return std::nullopt;
    return elasticity.plane() == Plane::Stress ? flow<2>(surface, elasticity, problem, trial)
                                               : flow<3>(surface, elasticity, problem, trial);
}

} // namespace platecrack
