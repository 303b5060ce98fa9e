// What a count among a few trials says of the share among many.
#pragma once

namespace platecrack {

constexpr double oddsConfidence = 0.9;

/// The ends of the interval of Clopper and Pearson, which holds the true share at least as often as it claims to.
double leastShare(int count, int trials);
double greatestShare(int count, int trials);

} // namespace platecrack
