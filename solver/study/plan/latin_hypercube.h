// Samples that cover the range of every key evenly.
#pragma once

#include <cstdint>
#include <vector>

namespace platecrack {

/// For each key, the stratum that each sample lies in: every number below `samples` once. The same on every system.
std::vector<std::vector<int>> latinHypercube(std::size_t keys, int samples, std::uint32_t seed);

} // namespace platecrack
