#include "solver/engine/simulation/stall_detector.h"

#include "solver/support/parallel.h"

namespace platecrack {

void StallDetector::observe(const std::vector<double>& damage) {
    if (stalled())
        return;
    records_.resize(damage.size());
    lows_.resize(damage.size());
    const double newRecords = parallelSum(static_cast<int>(damage.size()), [&](int node) {
        const bool isRecord = damage[node] > records_[node] + leastProgress_;
        if (isRecord)
            records_[node] = lows_[node] = damage[node];
        return isRecord ? 1.0 : 0.0;
    });
    sinceAdvance_ = newRecords > 0 ? 0 : sinceAdvance_ + 1;
    bool retreats = false;
    for (std::size_t node = 0; node < damage.size() && countsRetreat_ && sinceAdvance_ > 0; ++node) {
        if (damage[node] < lows_[node] - leastProgress_) {
            lows_[node] = damage[node];
            retreats = true;
        }
    }
    idleIterations_ = sinceAdvance_ == 0 || retreats ? 0 : idleIterations_ + 1;
}

} // namespace platecrack
