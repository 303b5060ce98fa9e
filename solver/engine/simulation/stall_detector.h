// Notices a staggered iteration that goes round in a cycle. The hybrid model minimises no energy, so it can.
#pragma once

#include <vector>

namespace platecrack {

/// A crack that advances takes some node's damage higher than it has been in the step. A cycle soon stops doing so.
/// Where two cracks compete, the one that gives way takes some node lower than it has been since its highest.
class StallDetector {
public:
    StallDetector(double leastProgress, bool countsRetreat)
        : leastProgress_(leastProgress), countsRetreat_(countsRetreat) {}

    /// Call once in each iteration. A stall stays a stall.
    void observe(const std::vector<double>& damage);
    bool hesitates() const { return sinceAdvance_ >= patience / 3; }
    bool stalled() const { return idleIterations_ >= patience; }

    static constexpr int patience = 25;

private:
    double leastProgress_;
    bool countsRetreat_;
    std::vector<double> records_;
    std::vector<double> lows_;
    int sinceAdvance_ = 0;
    int idleIterations_ = 0;
};

} // namespace platecrack
