// OpenMP loops whose results do not depend on the number of threads. A loop's body must not throw.
#pragma once

#include "solver/support/prefetch.h"

#include <algorithm>
#include <vector>

namespace platecrack {

constexpr int loopBlockSize = 256;

constexpr int blockCount(int count) {
    return (count + loopBlockSize - 1) / loopBlockSize;
}

/// Calls body(block, begin, end). Blocks are dealt out in turn, since costly triangles lie side by side.
template <class Body>
void parallelBlocks(int count, const Body& body) {
    const int blocks = blockCount(count);
#pragma omp parallel for schedule(static, 1) if (blocks > 2)
    for (int block = 0; block < blocks; ++block)
        body(block, block * loopBlockSize, std::min(count, (block + 1) * loopBlockSize));
}

template <class Body>
void parallelFor(int count, const Body& body) {
    parallelBlocks(count, [&](int /*block*/, int begin, int end) {
        for (int i = begin; i < end; ++i)
            body(i);
    });
}

/// Calls body(index) for each, and fetch(index) a little before.
template <class Fetch, class Body>
void parallelEach(std::span<const int> indices, const Fetch& fetch, const Body& body) {
    parallelBlocks(static_cast<int>(indices.size()), [&](int /*block*/, int begin, int end) {
        visitFetchingAhead(indices.subspan(begin, end - begin), fetch, body);
    });
}

/// Combines term(0) ... term(count - 1) in a fixed order.
template <class Value, class Term, class Combine>
Value parallelReduce(int count, Value identity, const Term& term, const Combine& combine) {
    std::vector<Value> partial(blockCount(count));
    parallelBlocks(count, [&](int block, int begin, int end) {
        Value value = identity;
        for (int i = begin; i < end; ++i)
            value = combine(value, term(i));
        partial[block] = value;
    });
    for (const Value& value : partial)
        identity = combine(identity, value);
    return identity;
}

template <class Term>
double parallelSum(int count, const Term& term) {
    return parallelReduce(count, 0.0, term, [](double a, double b) { return a + b; });
}

/// The largest of some non-negative terms, and the first index that has it.
struct Peak {
    double value = 0;
    int index = 0;
};

template <class Term>
Peak parallelPeak(int count, const Term& term) {
    const auto peak = [&](int i) { return Peak{term(i), i}; };
    return parallelReduce(count, Peak{}, peak, [](Peak a, Peak b) { return b.value > a.value ? b : a; });
}

/// The indices that satisfy the predicate, in rising order.
template <class Predicate>
std::vector<int> parallelSelect(int count, const Predicate& predicate) {
    std::vector<std::vector<int>> partial(blockCount(count));
    parallelBlocks(count, [&](int block, int begin, int end) {
        for (int i = begin; i < end; ++i)
            if (predicate(i))
                partial[block].push_back(i);
    });
    std::vector<int> selected;
    for (const std::vector<int>& indices : partial)
        selected.insert(selected.end(), indices.begin(), indices.end());
    return selected;
}

} // namespace platecrack
