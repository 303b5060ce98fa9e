#include "solver/lab/yield_fit.h"

#include "solver/case/model/quantity.h"
#include "solver/engine/material/return_mapping.h"
#include "solver/exchange/tables/table_import.h"
#include "solver/lab/strengths.h"
#include "solver/lab/virtual_test.h"
#include "solver/support/errors.h"

#include <Eigen/Cholesky>
#include <unsupported/Eigen/NonLinearOptimization>

namespace platecrack {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// A pull towards the start, too weak to bend a fit. It settles what the data leave open.
constexpr double anchoring = 1e-5;
constexpr double leastScatter = 0.02;

/// The unknown u of each parameter is unbounded: value = low + (high − low) / (1 + e^−u).
class FitProblem {
public:
    FitProblem(const Material& material, const std::vector<YieldParameter>& chosen)
        : material_(material), chosen_(chosen), start_(inputs()) {
        for (const auto& entry : material.measured.strengths)
            if (entry.second.strength > 0 && entry.second.test != StrengthTest::Bending)
                points_.push_back(entry.second);
        for (int i = 0; i < inputs(); ++i) {
            const auto [low, high] = limits(i);
            const double present = info(i).value == nullptr ? 1 : material.yield.*info(i).value;
            const double margin = high > 2 ? 1e-4 : 1e-2; // At a limit, the unknown would have no effect.
            const double share = std::clamp((present - low) / (high - low), margin, 1 - margin);
            start_[i] = std::log(share / (1 - share));
        }
    }

    int inputs() const { return static_cast<int>(chosen_.size()); }
    int pointCount() const { return static_cast<int>(points_.size()); }
    int values() const { return pointCount() + inputs(); }
    const VectorXd& start() const { return start_; }

    std::pair<double, double> limits(int i) const {
        return info(i).value == nullptr ? std::pair(0.01, 100.0) : std::pair(info(i).low, info(i).high);
    }
    VectorXd parametersAt(const VectorXd& unknowns) const {
        VectorXd parameters(inputs());
        for (int i = 0; i < inputs(); ++i)
            parameters[i] = std::lerp(limits(i).first, limits(i).second, 1 / (1 + std::exp(-unknowns[i])));
        return parameters;
    }
    /// The shape, and the factor on pc.
    std::pair<YieldShape, double> surfaceWith(const VectorXd& parameters) const {
        std::pair result(material_.yield, 1.0);
        for (int i = 0; i < inputs(); ++i)
            (info(i).value == nullptr ? result.second : result.first.*info(i).value) = parameters[i];
        return result;
    }
    /// Along the ray from the origin, which meets the surface whatever the parameters.
    VectorXd misses(const VectorXd& parameters) const {
        const auto [shape, factor] = surfaceWith(parameters);
        const YieldSurface surface(shape);
        VectorXd all(pointCount());
        for (int k = 0; k < pointCount(); ++k) {
            const double pc = factor * material_.crushingPressure.at(points_[k].temperature);
            all[k] = surface.strength(stressOf(points_[k]), pc + hardening(material_, flowAtStrength)) - 1;
        }
        return all;
    }

    // The two functions that Eigen's Levenberg-Marquardt method calls.
    int operator()(const VectorXd& unknowns, VectorXd& residuals) const {
        residuals << misses(parametersAt(unknowns)), anchoring * (unknowns - start_);
        return 0;
    }
    int df(const VectorXd& unknowns, MatrixXd& slopes) const {
        constexpr double step = 1e-7;
        const VectorXd here = misses(parametersAt(unknowns));
        for (int i = 0; i < inputs(); ++i) {
            const VectorXd along = VectorXd::Unit(inputs(), i);
            slopes.col(i) << (misses(parametersAt(unknowns + step * along)) - here) / step, anchoring * along;
        }
        return 0;
    }

private:
    const YieldParameterInfo& info(int i) const { return infoOf(chosen_[i]); }

    const Material& material_;
    const std::vector<YieldParameter>& chosen_;
    VectorXd start_;
    std::vector<MeasuredStrength> points_;
};

/// Tries other starts if the first leaves a misfit, since the problem has local minima.
VectorXd bestParameters(FitProblem& problem) {
    VectorXd best;
    double least = infinity;
    for (int attempt = 0; attempt < 4 && least > 1e-6; ++attempt) {
        VectorXd unknowns = problem.start();
        for (int i = 0; i < problem.inputs() && attempt > 0; ++i)
            unknowns[i] += 1.5 * std::sin(2.4 * attempt * (i + 1));
        Eigen::LevenbergMarquardt<FitProblem> method(problem);
        method.parameters.maxfev = 150;
        method.parameters.ftol = 1e-7;
        method.parameters.factor = 0.2; // A long first step would land where an unknown has no effect.
        method.useExternalScaling = true;
        method.diag = VectorXd::Ones(problem.inputs());
        method.minimize(unknowns);
        if (const double misfit = problem.misses(problem.parametersAt(unknowns)).norm(); misfit < 0.99 * least) {
            least = misfit;
            best = problem.parametersAt(unknowns);
        }
    }
    return best;
}

/// The covariance is s² (JᵀJ)⁻¹, in multiples of the size of each parameter. A parameter counts as determined if its
/// standard deviation is less than half of that size.
std::vector<FittedParameter> assess(const FitProblem& problem, const std::vector<YieldParameter>& chosen,
                                    const VectorXd& parameters) {
    const int count = problem.inputs();
    const VectorXd misses = problem.misses(parameters);
    VectorXd sizes(count);
    MatrixXd slopes(problem.pointCount(), count);
    for (int i = 0; i < count; ++i) {
        const auto [low, high] = problem.limits(i);
        sizes[i] = high <= 2 ? high / 2 : std::max(parameters[i], chosen[i] == YieldParameter::Cohesion ? 1 : low);
        const double step = parameters[i] > (low + high) / 2 ? -1e-7 : 1e-7;
        slopes.col(i) = (problem.misses(parameters + step * sizes[i] * VectorXd::Unit(count, i)) - misses) / step;
    }
    const double scatter = std::max(leastScatter, misses.norm() / std::sqrt(std::max(1, problem.pointCount() - count)));
    const MatrixXd identity = MatrixXd::Identity(count, count);
    const MatrixXd inverse = MatrixXd(slopes.transpose() * slopes + 1e-10 * identity).ldlt().solve(identity);
    std::vector<FittedParameter> all;
    for (int i = 0; i < count; ++i) {
        const auto [low, high] = problem.limits(i);
        const double spread = scatter * std::sqrt(inverse(i, i));
        all.push_back({chosen[i], parameters[i], spread * sizes[i], spread < 0.5,
                       std::min(parameters[i] - low, high - parameters[i]) < 1e-3 * sizes[i]});
    }
    return all;
}

} // namespace

YieldFit fitYieldSurface(const Material& material, const std::vector<YieldParameter>& chosen) {
    if (!hasYieldSurface(material))
        throw InputError({}, Text::tr("The fit needs values to start from. Enter all seven parameters first."));
    if (chosen.empty())
        throw InputError({}, Text::tr("Tick the parameters that the fit may change."));
    FitProblem problem(material, chosen);
    if (problem.pointCount() == 0)
        throw InputError({}, Text::tr("Enter at least one measured strength."));
    if (problem.pointCount() > static_cast<int>(mostStrengths))
        throw InputError({}, Text::tr("The fit takes up to %1 strengths. Enter the means of repeated tests.")
                                 .with(double{mostStrengths}));
    VectorXd parameters = bestParameters(problem);
    for (double& value : parameters)
        value = roundedToDigits(value, 6);
    YieldFit fit{material, assess(problem, chosen, parameters),
                 problem.misses(parameters).norm() / std::sqrt(problem.pointCount())};
    const auto [shape, factor] = problem.surfaceWith(parameters);
    fit.material.yield = shape;
    fit.material.crushingPressure = material.crushingPressure.scaled(factor);
    return fit;
}

// What viscosity adds hardly changes with the surface, so it is taken off the strengths, and twice is enough.
YieldFit fitYieldSurfaceToTests(const Case& plate, const std::vector<YieldParameter>& chosen) {
    YieldFit fit = fitYieldSurface(plate.material(), chosen);
    for (int pass = 0; pass < 2; ++pass) {
        Case lab = caseOfMaterial(plate, fit.material);
        lab.fracture.enabled = false;
        Material slowed = plate.material();
        for (auto& [id, each] : slowed.measured.strengths)
            if (const auto reached = reachedStrength(lab, each.test, each.temperature, each.confinement))
                each.strength -= *reached - yieldStrength(fit.material, each.test, {each.temperature, flowAtStrength},
                                                          each.confinement)
                                                .value_or(*reached);
        fit = fitYieldSurface(slowed, chosen);
    }
    return fit;
}

} // namespace platecrack
