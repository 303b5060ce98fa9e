#include "solver/simulation/simulation.h"

#include "solver/mesh/starting_mesh.h"
#include "solver/physics/not_converged.h"
#include "solver/simulation/crack_extraction.h"
#include "solver/simulation/quality.h"
#include "solver/simulation/snapshot.h"
#include "solver/simulation/staggered_step.h"
#include "solver/simulation/step_control.h"
#include "solver/support/errors.h"
#include "solver/support/phase_timer.h"
#include "solver/support/text.h"

#include <utility>

namespace platecrack {
namespace {

Text explanation(NotConverged::Equation equation) {
    switch (equation) {
    case NotConverged::Equation::Heat:
        return Text::tr("The temperature did not converge at t = %1 s, near %2. Try a smaller time.max_step_s, and "
                        "look for jumps in the tables of conductivity and specific heat.");
    case NotConverged::Equation::Flow:
        return Text::tr("The plastic flow did not converge at t = %1 s, near %2. Check the yield parameters and the "
                        "table of pc, or try plasticity.enabled = false.");
    case NotConverged::Equation::Equilibrium:
        return Text::tr("No equilibrium was found at t = %1 s, near %2. Check that the supports can carry the loads, "
                        "or try a smaller time.max_step_s.");
    case NotConverged::Equation::Damage:
        break;
    }
    return Text::tr("The damage did not converge at t = %1 s, near %2. Try a larger solver.max_iterations or "
                    "solver.damage_tolerance.");
}

/// The id of a fixed or driven edge within 5ℓ of the point.
std::string fixtureNear(Point point, const Case& plate, const Outline& outline) {
    for (const auto& [id, condition] : plate.conditions)
        if (condition.kind == Condition::Kind::Fixed || condition.kind == Condition::Kind::Displacement)
            for (const int c : curvesUnder(condition, plate, outline))
                if (norm(outline.curves[c].project(point) - point) < 5 * plate.fracture.lengthScale)
                    return id;
    return {};
}

class Simulation {
public:
    Simulation(const Case& plate, Observer& observer, const std::stop_token& stop)
        : plate_(withQualityApplied(plate)), outline_(buildOutline(plate_.sketch)), observer_(observer),
          step_(plate_, outline_, startingMesh(plate_, outline_, stop), observer, stop), control_(plate_),
          accepted_(step_.initialState()) {}

    void run() {
        if (plate_.mechanics.enabled && step_.supports().heldAgainstDrifting())
            observer_.warned(Text::tr("The supports leave the plate free to move, so it is held in place in a way "
                                      "that causes no stress."));
        observer_.framed(snapshot(plate_, accepted_));
        for (int rejections = 0; !control_.finished();)
            rejections = tryStep(rejections) ? 0 : rejections + 1;
    }

private:
    bool tryStep(int rejections) {
        trial_ = accepted_;
        StaggeredStep::Outcome outcome;
        try {
            outcome = step_.advance(trial_, control_.target(), control_.mayCrack());
        } catch (const NotConverged& failure) {
            // A crack runs in no time, so a shorter step would meet the same one.
            const bool hopeless = failure.equation == NotConverged::Equation::Damage && control_.timesOnset();
            if (hopeless || !control_.retry())
                throw RunError(explanation(failure.equation).with(trial_.time, describe(failure.place)));
            return false;
        }
        std::vector<Crack>& cracks = outcome.report.cracks;
        if (!outcome.rejected)
            cracks = extractCracks(*trial_.mesh, trial_.damage, trial_.breaking, plate_.fracture.lengthScale);
        // A crack that grows slowly is timed as closely as one that runs.
        const bool isNew = std::ranges::any_of(cracks, [&](const Crack& crack) { return crack.onset == trial_.time; });
        if (outcome.rejected || (isNew && !control_.timesOnset())) {
            control_.reject();
            return false;
        }
        std::swap(accepted_, trial_);
        using Event = StepControl::Event;
        control_.accept(outcome.temperatureError, isNew              ? Event::NewCrack
                                                  : outcome.crackRan ? Event::OldCracksRan
                                                                     : Event::None);
        outcome.report.rejections = rejections;
        report(outcome);
        return true;
    }

    void report(StaggeredStep::Outcome& outcome) {
        if (outcome.stalled && !std::exchange(hasStalled_, true))
            observer_.warned(Text::tr("At t = %1 s the iteration went round in a cycle, and was ended by letting "
                                      "damage only grow. Cracks from then on may be somewhat too wide.")
                                 .with(accepted_.time));

        for (Crack& crack : outcome.report.cracks)
            crack.fixture = fixtureNear(crack.origin, plate_, outline_);
        observer_.framed(snapshot(plate_, accepted_));
        observer_.stepped(outcome.report);
    }

    Case plate_;
    Outline outline_;
    Observer& observer_;
    StaggeredStep step_;
    StepControl control_;
    State accepted_;
    State trial_;
    bool hasStalled_ = false;
};

} // namespace

void simulate(const Case& plate, Observer& observer, const std::stop_token& stop) {
    const PhaseTimer timer("other");
    Simulation(plate, observer, stop).run();
}

RunPreview previewOf(const Case& plate, const std::stop_token& stop) {
    const Outline outline = buildOutline(plate.sketch);
    const MeshPointer mesh = startingMesh(withQualityApplied(plate), outline, stop);
    return {snapshot(plate, State(mesh, plate.heat.initialTemperature)),
            plate.mechanics.enabled && Supports(plate, outline, mesh).heldAgainstDrifting()};
}

} // namespace platecrack
