// A plate's arrays outgrow the processor's caches, so the solver's loops mostly wait for memory unless they ask early.
#pragma once

#include <span>

namespace platecrack {

inline void prefetch(std::span<const std::byte> bytes) {
    constexpr std::size_t cacheLine = 64;
    for (std::size_t offset = 0; offset < bytes.size(); offset += cacheLine)
        __builtin_prefetch(&bytes[offset]);
    if (!bytes.empty())
        __builtin_prefetch(&bytes.back());
    asm volatile(""); // Without an effect, g++ drops the call.
}

template <class Values>
void prefetchAll(const Values& values) {
    prefetch(std::as_bytes(std::span(values)));
}

template <class... Values>
void prefetchEach(const Values&... values) {
    (prefetch(std::as_bytes(std::span(&values, 1))), ...);
}

/// Visits the indices in turn, and calls `fetch` for each a little before.
template <class Fetch, class Visit>
void visitFetchingAhead(std::span<const int> indices, const Fetch& fetch, const Visit& visit) {
    constexpr std::size_t lead = 4;
    for (std::size_t i = 0; i < indices.size() + lead; ++i) {
        if (i < indices.size())
            fetch(indices[i]);
        if (i >= lead)
            visit(indices[i - lead]);
    }
}

} // namespace platecrack
