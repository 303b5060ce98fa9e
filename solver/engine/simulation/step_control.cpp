#include "solver/engine/simulation/step_control.h"

namespace platecrack {
namespace {

constexpr double slack = 1 + 1e-6;
/// The first shock lays down the pattern of cracks within this many times TimeSettings::roughTimingFrom, which is
/// about two minutes. After that, and in later heats, the temperature may stray further, by up to mostLeniency.
constexpr double firstShock = 20;
constexpr double mostLeniency = 25;

} // namespace

StepControl::StepControl(const Case& plate, std::vector<double> gateMoments)
    : service_(plate.service), conditions_(plate.conditions), gateMoments_(std::move(gateMoments)),
      settings_(plate.time), runningStep_(plate.time.crackResolution) {
    enterSpan();
}

/// A new phase is a new shock, so the steps start afresh.
void StepControl::enterSpan() {
    Span span{{}, 1, 0, settings_.end, settings_.maxStep};
    if (!service_.spans.empty()) {
        const Span& next = service_.spanAt(std::nextafter(time_, infinity));
        span = next;
        if (&next == &service_.spans.back() || next.end * (1 + 1e-12) >= settings_.end)
            span.end = settings_.end;
    }
    settings_.maxStep = span.maxStep;
    spanStart_ = span.start;
    shockStart_ = span.heat > 1 ? 0 : span.start;
    for (const Span& earlier : service_.spans)
        if (earlier.start < shockStart_ && service_.phases.at(earlier.phase).gateOpening)
            shockStart_ = earlier.start;
    step_ = settings_.adaptive ? std::min(settings_.firstStep, span.maxStep) : span.maxStep;
    runningStep_ = settings_.crackResolution;
    landings_ = {span.end};
    for (const auto& [id, condition] : conditions_)
        for (const TimeFunction* function : condition.functions())
            for (const double corner : function->corners(span.maxStep))
                if (const double time = corner + (condition.phases.empty() ? 0 : span.start);
                    condition.actsIn(span.phase) && time * slack < span.end)
                    landings_.push_back(time);
    for (const double time : gateMoments_)
        if (time > span.start && time * slack < span.end)
            landings_.push_back(time);
    std::ranges::sort(landings_);
}

void StepControl::resume(double time, Pace pace) {
    time_ = time;
    enterSpan();
    if (!service_.spans.empty() && service_.spanAt(std::nextafter(time, infinity)).start == time)
        return;
    step_ = std::min(pace.step, settings_.maxStep);
    runningStep_ = pace.runningStep;
    bracket_ = infinity;
    if (pace.bracket <= landings_.back())
        bracket_ = pace.bracket;
}

double StepControl::target() const {
    if (bracket_ < infinity) {
        const double span = bracket_ - time_;
        return span <= std::min(resolution(), step_) * slack ? bracket_ : time_ + std::min(span / 2, step_);
    }
    const double landing = *std::ranges::upper_bound(landings_, time_);
    const double span = landing - time_;
    if (span <= step_ * slack)
        return landing;
    // Two even steps are better than a full one and a sliver.
    return time_ + (settings_.adaptive ? std::min(step_, span / 2) : step_);
}

bool StepControl::isWithin(double step) const {
    return !settings_.adaptive || target() - time_ <= step * slack;
}

double StepControl::resolution() const {
    return settings_.crackResolution *
           std::max(1.0, timesRoughly_ ? (time_ - spanStart_) / settings_.roughTimingFrom : 0);
}

double StepControl::leniency() const {
    const double time = time_ - shockStart_;
    return timesRoughly_ ? std::clamp(time / (firstShock * settings_.roughTimingFrom), 1.0, mostLeniency) : 1;
}

void StepControl::accept(double temperatureError, Event event) {
    const double taken = target() - time_;
    time_ = target();
    if (event == Event::OldCracksRan)
        runningStep_ = std::min(4 * runningStep_, 4 * settings_.maxStep);
    else if (event == Event::None && bracket_ == infinity)
        runningStep_ = std::max(runningStep_ / 2, settings_.crackResolution);
    if (event != Event::None || time_ >= bracket_)
        bracket_ = infinity;
    if (time_ >= landings_.back() && !finished())
        return enterSpan();
    if (!settings_.adaptive) {
        step_ = std::min(2 * step_, settings_.maxStep);
        return;
    }
    // The distance of the temperature from a straight line goes with the square of the step.
    const double ideal = taken * std::sqrt(leniency() * settings_.temperatureError / (temperatureError + 1e-300));
    // A short step onto a corner that shows a shock is followed by short ones, however long they were before.
    step_ = std::min(std::max(std::clamp(ideal, std::min(step_, taken) / 2, (strides() ? 2 : 1.3) * step_),
                              std::min(settings_.firstStep, 1.3 * step_)),
                     settings_.maxStep);
}

bool StepControl::retry() {
    const double tried = target() - time_;
    step_ = tried / 2;
    return tried > std::min({settings_.crackResolution, settings_.firstStep, settings_.maxStep}) / 16;
}

} // namespace platecrack
