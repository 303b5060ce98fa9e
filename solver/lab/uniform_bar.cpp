#include "solver/lab/uniform_bar.h"

#include "solver/engine/material/driving_force.h"
#include "solver/engine/material/flow_weight.h"
#include "solver/support/errors.h"

namespace platecrack {
namespace {

constexpr int mostBarIterations = 200;

RunError barFailure() {
    return RunError(Text::tr("The material point found no solution. Try a smaller strain or another rate."));
}

} // namespace

UniformBar::UniformBar(const Case& plate, Sides sides)
    : plate_(plate), sides_(sides), material_(plate.material()), elasticity_(material_.poissonRatio, Plane::Stress),
      surface_(material_.yield) {}

/// Between free sides, finds the strain across the bar at which σyy = 0: Newton's method, kept within the bracket found
/// so far.
UniformBar::Balance UniformBar::balanceOf(const State& before, double trialStrain, FlowProblem problem) const {
    double across = trialStrain * (sides_ == Sides::Free ? -elasticity_.poisson() : sides_ == Sides::Equal ? 1 : -1);
    double low = -infinity;
    double high = infinity;
    problem.nearbyStrain = before.elasticStrain;
    for (int iteration = 0; iteration < mostBarIterations; ++iteration) {
        problem.trialStrain = elasticity_.completed({trialStrain, across, 0, 0});
        const std::optional<Flow> flow =
            problem.weight > 0 ? returnToSurface(surface_, elasticity_, problem) : std::nullopt;
        if (flow && !flow->converged)
            break;
        const Tensor increment = flow ? flow->increment : Tensor{};
        const Tensor strain = elasticity_.completed(problem.trialStrain - increment);
        const double side = elasticity_.stress(strain, problem.young).yy;
        (side > 0 ? high : low) = across;
        const double tolerance = 1e-8 * std::abs(trialStrain);
        if (sides_ != Sides::Free || std::abs(side) <= tolerance * problem.young || high - low <= tolerance)
            return {strain, increment};
        across -= side / (flow ? flow->tangent : elasticity_.stiffness(problem.young)).yy;
        if (!(across > low && across < high))
            across = (low + high) / 2;
    }
    throw barFailure();
}

UniformBar::State UniformBar::advance(const State& before, double strain, double temperature, double step) const {
    const FractureSettings& fracture = plate_.fracture;
    const double young = 1e3 * material_.youngModulus.at(temperature);
    const double toughness = 1e-3 * material_.fractureEnergy.at(temperature);
    const double trialStrain = strain - material_.thermalStrain(temperature) - before.plasticStrain.xx;
    const double pc = material_.crushingPressure.at(temperature) + hardening(material_, before.accumulated);
    const double weight =
        plate_.flows() && before.stress < 0 ? FlowWeight(material_, step).after(before.overstressTime) : 0;

    State next = before;
    bool closed = before.squeezed;
    for (int iteration = 0; iteration < mostBarIterations; ++iteration) {
        const double modulus = young * (closed ? 1 : degradation(next.damage));
        const Balance balance = balanceOf(before, trialStrain, {{}, modulus, pc, weight});
        next.elasticStrain = balance.elasticStrain;
        next.stress = elasticity_.stress(balance.elasticStrain, modulus).xx;
        next.plasticStrain = before.plasticStrain + balance.increment;
        next.accumulated = before.accumulated + std::sqrt(contract(balance.increment, balance.increment));
        next.overstressTime = next.accumulated > before.accumulated ? before.overstressTime + step : 0;
        // The cohesive model does no damage under pressure, and its crack in tension is not uniform.
        if (!plate_.cracks() || fracture.traits().usesStrength)
            return next;
        const Principal principal = balance.elasticStrain.principal();
        next.squeezed = fracture.crackClosure && isSqueezed(principal, elasticity_);
        const bool opens = closed && !next.squeezed;
        closed = closed && !opens;
        next.drive = std::max(before.drive,
                              next.squeezed ? 0 : drivingForce(fracture, elasticity_, principal, young, toughness));
        // The damage equation without its gradient.
        const double drive = 2 * fracture.lengthScale * next.drive;
        const double damage =
            fracture.model == DamageModel::At2 ? drive / (1 + drive) : 1 - 0.375 / std::max(drive, 0.375);
        if (!opens && std::abs(damage - next.damage) < 1e-7)
            return next;
        next.damage = damage;
    }
    throw barFailure();
}

} // namespace platecrack
