// One compressed array of a VTU file: a header of 32-bit sizes, then pieces in zlib's format.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace platecrack {

struct VtuArray {
    std::span<const std::byte> bytes;
    bool worthCompressing; ///< The digits of a smooth field look random, and are only stored.
};

/// Packs the arrays in parallel.
std::vector<std::string> packBlocks(const std::vector<VtuArray>& arrays);

/// The block starts the data. Gives nothing if it is damaged or does not hold the expected number of bytes.
std::optional<std::string> unpackBlock(std::string_view data, std::size_t expectedBytes);

} // namespace platecrack
