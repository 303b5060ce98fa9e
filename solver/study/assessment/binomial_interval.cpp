#include "solver/study/assessment/binomial_interval.h"

#include <cmath>

namespace platecrack {
namespace {

/// In logarithms, since the terms of a thousand trials underflow.
double chanceOfFewer(int count, int trials, double share) {
    double chance = 0;
    double term = trials * std::log1p(-share);
    for (int i = 0; i < count; ++i) {
        chance += std::exp(term);
        term += std::log(share / (1 - share) * (trials - i) / (i + 1));
    }
    return chance;
}

} // namespace

double leastShare(int count, int trials) {
    double low = 0;
    double high = 1;
    for (int halving = 0; halving < 40; ++halving) {
        const double middle = (low + high) / 2;
        (chanceOfFewer(count, trials, middle) > (1 + oddsConfidence) / 2 ? low : high) = middle;
    }
    return low;
}

double greatestShare(int count, int trials) {
    return 1 - leastShare(trials - count, trials);
}

} // namespace platecrack
