#include "solver/study/plan/latin_hypercube.h"

#include "solver/support/point.h"

#include <numeric>
#include <random>

namespace platecrack {

std::vector<std::vector<int>> latinHypercube(std::size_t keys, int samples, std::uint32_t seed) {
    // Keys that rise together cannot be told apart, so each takes the least correlated of several orders.
    constexpr int tries = 40;
    std::mt19937_64 engine(seed);
    std::vector<int> order(samples);
    std::iota(order.begin(), order.end(), 0);
    const double middle = (samples - 1) / 2.0;
    std::vector<std::vector<int>> strata{order};
    while (strata.size() < keys) {
        std::vector<int> best;
        double least = infinity;
        for (int attempt = 0; attempt < tries; ++attempt) {
            for (int i = samples - 1; i > 0; --i) // The standard does not fix the result of std::shuffle.
                std::swap(order[i], order[engine() % (i + 1)]);
            double worst = 0;
            for (const std::vector<int>& other : strata) {
                double covariance = 0;
                for (int i = 0; i < samples; ++i)
                    covariance += (order[i] - middle) * (other[i] - middle);
                worst = std::max(worst, std::abs(covariance));
            }
            if (worst < least) {
                least = worst;
                best = order;
            }
        }
        strata.push_back(best);
    }
    return strata;
}

} // namespace platecrack
