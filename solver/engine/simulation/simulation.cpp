#include "solver/engine/simulation/simulation.h"

#include "solver/case/model/quality.h"
#include "solver/case/model/size_field.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/physics/not_converged.h"
#include "solver/engine/simulation/checkpoint.h"
#include "solver/engine/simulation/crack_extraction.h"
#include "solver/engine/simulation/crazing.h"
#include "solver/engine/simulation/memory_guard.h"
#include "solver/engine/simulation/opening_history.h"
#include "solver/engine/simulation/snapshot.h"
#include "solver/engine/simulation/staggered_step.h"
#include "solver/engine/simulation/step_control.h"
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

/// The id of a fixed, driven or pushed edge within the reach of the point.
std::string fixtureNear(Point point, double reach, const Case& plate, const Outline& outline) {
    for (const auto& [id, condition] : plate.conditions)
        if (condition.kind == Condition::Kind::Fixed || condition.kind == Condition::Kind::Displacement ||
            condition.onlyPushes())
            for (const int c : curvesUnder(condition, plate, outline))
                if (norm(outline.curves[c].project(point) - point) < reach)
                    return id;
    return {};
}

MeshPointer meshWithinMemory(const Case& plate, const Outline& outline, const std::stop_token& stop) {
    checkMemoryFor(SizeField(plate, outline).estimatedTriangles(), 0);
    return startingMesh(plate, outline, stop);
}

class Simulation {
public:
    Simulation(const Case& plate, Observer& observer, std::stop_token stop)
        : plate_(withQualityApplied(plate)), outline_(buildOutline(plate_.sketch)),
          rule_(crackRuleOf(plate_, outline_)), observer_(observer), stop_(std::move(stop)), control_(plate_) {}

    void start() {
        now_.startingMesh = meshWithinMemory(plate_, outline_, stop_);
        renewEquations();
        if (plate_.mechanics.enabled && step_->supports().heldAgainstDrifting())
            observer_.warned(Text::tr("The supports leave the plate free to move, so it is held in place in a way "
                                      "that causes no stress."));
        try {
            accepted_ = step_->initialState();
            now_.hasStalled = step_->stalledUnderMounting();
            observer_.framed(step_->firstFrame(accepted_));
        } catch (const NotConverged& failure) {
            throw RunError(explanation(failure.equation).with(0, describe(failure.place)));
        }
        run();
    }

    void resume(Checkpoint checkpoint) {
        now_ = std::move(checkpoint);
        checkMemoryFor(accepted_.mesh->triangleCount(), 0);
        control_.resume(accepted_.time, now_.pace);
        renewEquations();
        run();
    }

private:
    /// The equations keep factors that lag behind the state, and that sway a result within its tolerances. They are
    /// dropped at each checkpoint, so that a run which resumes there has what the unbroken run has.
    void renewEquations() {
        step_.reset();
        step_ = std::make_unique<StaggeredStep>(plate_, outline_, now_.startingMesh, observer_, stop_);
        iterations_ = 0;
    }

    void run() {
        while (!control_.finished()) {
            for (int rejections = 0; !tryStep(rejections); ++rejections) {
            }
            const double iterationsPerCheckpoint = std::clamp(2 * (accepted_.iterations - iterations_), 100.0, 500.0);
            if (iterations_ < iterationsPerCheckpoint && !control_.finished())
                continue;
            renewEquations();
            now_.pace = control_.pace();
            observer_.reached(now_);
        }
    }

    bool tryStep(int rejections) {
        trial_ = accepted_;
        if (!now_.cracks.empty() && step_->habits().growsSmoothly)
            control_.timeRoughly();
        StaggeredStep::Outcome outcome;
        try {
            // The first crack is worth halving the steps for, even if it grows slowly.
            const bool mayInterpolate = plate_.time.adaptive && (!now_.cracks.empty() || control_.timesOnset());
            outcome = step_->advance(trial_, control_.target(), control_.mayCrack(), mayInterpolate);
        } catch (const NotConverged& failure) {
            // A crack runs in no time, so a shorter step would meet the same one.
            const bool hopeless = failure.equation == NotConverged::Equation::Damage && control_.timesOnset();
            if (hopeless || !control_.retry())
                throw RunError(explanation(failure.equation).with(trial_.time, describe(failure.place)));
            return false;
        }
        iterations_ += outcome.report.iterations;
        std::vector<Crack>& cracks = outcome.report.cracks;
        if (!outcome.rejected && plate_.cracks())
            cracks = extractCracks(trial_, rule_);
        const bool isNew =
            std::ranges::any_of(cracks, [&](const Crack& crack) { return crack.onset > accepted_.time; });
        if (outcome.rejected || (isNew && !outcome.isInterpolated && !control_.timesOnset())) {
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
        if (outcome.stalled && !std::exchange(now_.hasStalled, true))
            observer_.warned(Text::tr("At t = %1 s the iteration went round in a cycle, and was ended by letting "
                                      "damage only grow. Cracks from then on may be somewhat too wide.")
                                 .with(accepted_.time));
        outcome.report.hasCycled = now_.hasStalled;

        for (Crack& crack : outcome.report.cracks)
            crack.fixture = fixtureNear(crack.origin, rule_.fixtureReach, plate_, outline_);
        inheritHistories(outcome.report.cracks, now_.cracks, rule_);
        now_.cracks = outcome.report.cracks;
        if (plate_.cracks())
            outcome.report.crazing = findCrazing(accepted_, now_.cracks, rule_);
        observer_.framed(step_->frameOf(accepted_));
        observer_.stepped(outcome.report);
    }

    Case plate_;
    Outline outline_;
    CrackRule rule_;
    Observer& observer_;
    std::stop_token stop_;
    std::unique_ptr<StaggeredStep> step_;
    StepControl control_;
    Checkpoint now_;
    State& accepted_ = now_.state;
    State trial_;
    int iterations_ = 0; ///< Since the last checkpoint.
};

} // namespace

void simulate(const Case& plate, Observer& observer, const std::stop_token& stop) {
    const PhaseTimer timer("other");
    Simulation(plate, observer, stop).start();
}

void resume(const Case& plate, Checkpoint checkpoint, Observer& observer, const std::stop_token& stop) {
    const PhaseTimer timer("other");
    Simulation(plate, observer, stop).resume(std::move(checkpoint));
}

RunPreview previewOf(const Case& plate, const std::stop_token& stop) {
    const Outline outline = buildOutline(plate.sketch);
    const MeshPointer mesh = meshWithinMemory(withQualityApplied(plate), outline, stop);
    return {snapshot(plate, State(mesh, plate.heat.initialTemperature), {}),
            plate.mechanics.enabled && Supports(plate, outline, mesh).heldAgainstDrifting()};
}

} // namespace platecrack
