#include "solver/engine/simulation/forecast.h"

#include "solver/case/model/cost.h"

namespace platecrack {

Forecast::Forecast(const Case& plate)
    : plate_(plate), expected_(expectedSeconds(plate, buildOutline(plate.sketch))), awaitsCracks_(plate.cracks()) {}

void Forecast::note(double time, double seconds) {
    done_ = std::clamp(workUpTo(plate_, time) / workUpTo(plate_, plate_.time.end), done_, 1.0);
    doneAtStart_ = doneAtStart_.value_or(done_);
    seconds_ = seconds;
}

// The steps before the first crack are cheap, so the rule of thumb counts as much as this share of the run. However
// late that crack comes, its cost is still ahead.
double Forecast::secondsLeft() const {
    constexpr double trust = 0.25;
    const double start = doneAtStart_.value_or(0);
    return std::max((1 - done_) * (seconds_ + trust * expected_) / (done_ - start + trust),
                    awaitsCracks_ ? (1 - start) * expected_ - seconds_ : 0);
}

Text Forecast::timeLeft() const {
    return Text::tr("Time left: %1.").with(roughDuration(secondsLeft()));
}

} // namespace platecrack
