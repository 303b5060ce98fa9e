#include "solver/support/phase_timer.h"

#include <chrono>
#include <string_view>
#include <utility>

namespace platecrack {
namespace {

struct Ledger {
    std::map<std::string_view, double> seconds;
    const char* phase = nullptr;
    std::chrono::steady_clock::time_point since;

    const char* switchTo(const char* next) {
        const auto now = std::chrono::steady_clock::now();
        if (phase != nullptr)
            seconds[phase] += std::chrono::duration<double>(now - since).count();
        since = now;
        return std::exchange(phase, next);
    }
};

thread_local Ledger ledger;

} // namespace

PhaseTimer::PhaseTimer(const char* phase) : outer_(ledger.switchTo(phase)) {}

PhaseTimer::~PhaseTimer() {
    ledger.switchTo(outer_);
}

PhaseSeconds PhaseTimer::totals() {
    ledger.switchTo(ledger.phase);
    return {ledger.seconds.begin(), ledger.seconds.end()};
}

void PhaseTimer::reset() {
    ledger.seconds.clear();
}

} // namespace platecrack
