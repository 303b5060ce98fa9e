// The dense arithmetic of one front. Each kernel exists for plain x86-64 and for AVX2, and the elimination also for
// AVX-512, which gives the same digits as AVX2.
#pragma once

#include <span>

namespace platecrack {

/// Matrices are column-major, with the columns padded to this number. The padding must be zero.
constexpr int paddedSize(int size) {
    return (size + 3) / 4 * 4;
}

/// The padded length of a column. It is read from the last multiple of 8 above its diagonal.
constexpr long strideOf(int size) {
    return (size + 7L) / 8 * 8;
}

/// Eliminates the first unknowns of a symmetric matrix, given by its lower triangle. Their columns become those of
/// the Cholesky factor, with the diagonal inverted, and the rest becomes the Schur complement.
bool partialCholesky(double* matrix, int size, int eliminated);

/// A panel holds the factor's columns in single precision, four at a time: first the inverse of their 4 × 4 block on
/// the diagonal, then the blocks below it. Rounding leaves an error of about 10⁻⁷ in a solution.
/// Substitution waits for memory, so half the bytes make it faster. Factorisation and residuals stay in double.
constexpr long panelLength(int size, int eliminated) {
    const long columns = paddedSize(eliminated);
    return columns * paddedSize(size) - columns * (columns - 4) / 2;
}

void packPanel(double* matrix, int size, int eliminated, float* panel);

/// The values are padded like the matrix's columns. The `next` panel is fetched meanwhile.
void forwardSubstitute(const float* panel, int size, int eliminated, double* values, std::span<const float> next = {});
void backSubstitute(const float* panel, int size, int eliminated, double* values, std::span<const float> next = {});

} // namespace platecrack
