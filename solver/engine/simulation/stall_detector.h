// Notices a staggered iteration that goes round in a cycle. The hybrid model minimises no energy, so it can.
#pragma once

#include <vector>

namespace platecrack {

/// A crack that advances takes some node's damage higher than it has been in the step. A cycle soon stops doing so.
class StallDetector {
public:
    explicit StallDetector(double leastProgress) : leastProgress_(leastProgress) {}

    /// Call once in each iteration. A stall stays a stall.
    void observe(const std::vector<double>& damage);
    bool hesitates() const { return idleIterations_ >= patience / 3; }
    bool stalled() const { return idleIterations_ >= patience; }

    static constexpr int patience = 25;

private:
    double leastProgress_;
    std::vector<double> records_;
    int idleIterations_ = 0;
};

} // namespace platecrack
