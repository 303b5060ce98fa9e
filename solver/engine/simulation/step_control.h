// Chooses the steps: long while the temperature changes smoothly, and halved to find the moment of a crack.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

class StepControl {
public:
    /// Steps also land on the moments of a moving gate, which are in order.
    explicit StepControl(const Case& plate, std::vector<double> gateMoments = {});

    /// What it has learnt from the steps so far.
    struct Pace {
        double step = 0;
        double runningStep = 0;
        double bracket = infinity;
    };
    Pace pace() const { return {step_, runningStep_, bracket_}; }
    void resume(double time, Pace pace);

    bool finished() const { return time_ >= settings_.end; }
    /// The end of the step to try.
    double target() const;
    /// Whether that step is short enough to give the onset of a new crack.
    bool timesOnset() const { return isWithin(resolution()); }
    /// Whether it is short enough to let a crack run in it.
    bool mayCrack() const { return isWithin(std::max(runningStep_, resolution())); }
    /// From now on, cracks need be timed only to a share of the time since the phase began.
    void timeRoughly() { timesRoughly_ = true; }
    /// Whether the pattern of cracks is laid down, so that the steps may be longer and may double.
    bool strides() const { return leniency() > 1; }

    bool hasGateMoved() const { return !gateMoments_.empty() && time_ >= gateMoments_.front(); }

    enum class Event { None, OldCracksRan, NewCrack };
    void accept(double temperatureError, Event event);
    /// Something happens before the target; the steps close in on it by halves.
    void reject() { bracket_ = target(); }
    /// Halves a step that did not converge. Returns false if it is already as short as is worth trying.
    bool retry();

private:
    bool isWithin(double step) const;
    double resolution() const;
    double leniency() const;

    void enterSpan();

    Service service_;
    std::map<std::string, Condition> conditions_;
    std::vector<double> gateMoments_;
    TimeSettings settings_;        ///< With the longest step of the present phase.
    std::vector<double> landings_; ///< The corners of the tables of time, and the end of the phase or of the run.
    double spanStart_ = 0;
    double shockStart_ = 0; ///< Of the phase; of the first steel in a gate; or of the run after the first heat.
    bool timesRoughly_ = false;
    double time_ = 0;
    double step_ = 0;
    /// The crack resolution, or more while old cracks keep running: those need no timing.
    double runningStep_;
    double bracket_ = infinity; ///< The end of the last rejected step.
};

} // namespace platecrack
