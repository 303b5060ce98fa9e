#include "solver/results/store/vtu_block.h"

#include <array>
#include <bit>
#include <cstring>
#include <libdeflate.h>
#include <memory>

namespace platecrack {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::size_t pieceBytes = 1U << 17U;

std::string compress(std::span<const std::byte> bytes, bool worthIt) {
    using Compressor = std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)>;
    thread_local const std::array<Compressor, 2> compressors{
        Compressor(libdeflate_alloc_compressor(0), libdeflate_free_compressor),
        Compressor(libdeflate_alloc_compressor(1), libdeflate_free_compressor)};
    libdeflate_compressor* compressor = compressors[worthIt ? 1 : 0].get();
    std::string packed(libdeflate_zlib_compress_bound(compressor, bytes.size()), '\0');
    packed.resize(libdeflate_zlib_compress(compressor, bytes.data(), bytes.size(), packed.data(), packed.size()));
    return packed;
}

void appendWord(std::string& block, std::size_t value) {
    const auto bytes = std::bit_cast<std::array<char, 4>>(static_cast<std::uint32_t>(value));
    block.append(bytes.data(), bytes.size());
}

std::size_t pieceCount(std::size_t bytes, std::size_t each) {
    return (bytes + each - 1) / each;
}

} // namespace

std::vector<std::string> packBlocks(const std::vector<VtuArray>& arrays) {
    std::vector<VtuArray> pieces;
    for (const auto& [bytes, worthIt] : arrays)
        for (std::size_t start = 0; start < bytes.size(); start += pieceBytes)
            pieces.push_back({bytes.subspan(start, std::min(pieceBytes, bytes.size() - start)), worthIt});
    std::vector<std::string> packed(pieces.size());
#pragma omp parallel for schedule(dynamic)
    for (std::size_t i = 0; i < pieces.size(); ++i)
        packed[i] = compress(pieces[i].bytes, pieces[i].worthCompressing);

    std::vector<std::string> blocks;
    std::span<const std::string> rest = packed;
    for (const VtuArray& array : arrays) {
        const std::size_t count = pieceCount(array.bytes.size(), pieceBytes);
        std::string& block = blocks.emplace_back();
        for (const std::size_t word : {count, pieceBytes, array.bytes.size() - (count - 1) * pieceBytes})
            appendWord(block, word);
        for (const std::string& piece : rest.first(count))
            appendWord(block, piece.size());
        for (const std::string& piece : rest.first(count))
            block += piece;
        rest = rest.subspan(count);
    }
    return blocks;
}

std::optional<std::string> unpackBlock(std::string_view data, std::size_t expectedBytes) {
    const auto word = [&](std::size_t index) -> std::size_t {
        std::uint32_t value = 0;
        if (4 * index + 4 <= data.size())
            std::memcpy(&value, data.data() + 4 * index, 4);
        return value;
    };
    const std::size_t each = word(1);
    if (each == 0 || word(0) != pieceCount(expectedBytes, each))
        return std::nullopt;
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    std::string bytes(expectedBytes, '\0');
    std::size_t position = 4 * (3 + word(0));
    for (std::size_t i = 0; i < word(0); position += word(3 + i), ++i)
        if (position + word(3 + i) > data.size() ||
            libdeflate_zlib_decompress(decompressor.get(), data.data() + position, word(3 + i), &bytes[i * each],
                                       std::min(each, expectedBytes - i * each), nullptr) != LIBDEFLATE_SUCCESS)
            return std::nullopt;
    return bytes;
}

} // namespace platecrack
