// Wall time by phase of the work, kept for each thread.
#pragma once

#include <map>
#include <string>

namespace platecrack {

using PhaseSeconds = std::map<std::string, double>;

/// Charges the time of its scope to a phase. An inner timer's time is not charged to the outer one as well.
class PhaseTimer {
public:
    explicit PhaseTimer(const char* phase);
    ~PhaseTimer();
    PhaseTimer(const PhaseTimer&) = delete;
    PhaseTimer& operator=(const PhaseTimer&) = delete;

    static PhaseSeconds totals();
    static void reset();

private:
    const char* outer_;
};

} // namespace platecrack
