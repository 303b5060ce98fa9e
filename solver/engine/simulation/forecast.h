// How far a run has come, and about how long it still needs.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// It starts from the rule of thumb for the case, and goes over to the pace that the run shows.
class Forecast {
public:
    explicit Forecast(const Case& plate);

    /// The run has reached a time after so many seconds of computing. The first call says where it began.
    void note(double time, double seconds);
    /// A step has ended with cracks.
    void noteCracks() { awaitsCracks_ = false; }
    /// Of the work, from 0 to 1.
    double shareDone() const { return done_; }
    double secondsLeft() const;
    /// As a sentence.
    Text timeLeft() const;

private:
    Case plate_;
    double expected_;
    bool awaitsCracks_;
    std::optional<double> doneAtStart_;
    double done_ = 0;
    double seconds_ = 0;
};

} // namespace platecrack
