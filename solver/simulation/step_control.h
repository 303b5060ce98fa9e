// Chooses the steps: long while the temperature changes smoothly, and halved to find the moment of a crack.
#pragma once

#include "solver/model/case.h"

namespace platecrack {

class StepControl {
public:
    explicit StepControl(const Case& plate);

    bool finished() const { return time_ >= settings_.end; }
    /// The end of the step to try.
    double target() const;
    /// Whether that step is short enough to let a crack run in it.
    bool mayCrack() const;

    void accept(double temperatureError, bool crackRan);
    /// Something happens before the target; the steps close in on it by halves.
    void reject() { event_ = target(); }
    /// Halves a step that did not converge. Returns false if it is already as short as is worth trying.
    bool retry();

private:
    TimeSettings settings_;
    std::vector<double> landings_; ///< The corners of the tables of time, and the end.
    double time_ = 0;
    double step_;
    double event_ = infinity;
};

} // namespace platecrack
