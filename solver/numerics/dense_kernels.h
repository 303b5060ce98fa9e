// The dense arithmetic of one front. Each kernel exists for plain x86-64 and for AVX2, chosen when the program loads.
#pragma once

namespace platecrack {

/// Matrices are column-major, with rows and columns padded to this size. The padding must be zero.
constexpr int paddedSize(int size) {
    return (size + 3) / 4 * 4;
}

/// Eliminates the first unknowns of a symmetric matrix, given by its lower triangle. Their columns become those of
/// the Cholesky factor, with the diagonal inverted, and the rest becomes the Schur complement.
bool partialCholesky(double* matrix, int size, int eliminated);

/// The panel holds the factor's columns one after the other, each from its diagonal down.
void forwardSubstitute(const double* panel, int size, int eliminated, double* values);
void backSubstitute(const double* panel, int size, int eliminated, double* values);

constexpr long panelLength(long size, long columns) {
    return columns * size - columns * (columns - 1) / 2;
}

} // namespace platecrack
