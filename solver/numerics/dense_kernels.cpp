#include "solver/numerics/dense_kernels.h"

#include <algorithm>
#include <cmath>

#if defined(__x86_64__) && !defined(__clang__)
#define PLATECRACK_WIDE_IF_POSSIBLE __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#else
#define PLATECRACK_WIDE_IF_POSSIBLE
#endif

namespace platecrack {
namespace {

using Quad = double __attribute__((vector_size(32), aligned(8), may_alias));

/// target −= rows × columnsᵀ for a tile of 4 × Quads rows and 4 columns, which stays in registers.
template <int Quads>
void updateTile(double* target, const double* rows, const double* columns, long stride, int depth) {
    Quad sums[4][Quads] = {}; // NOLINT(modernize-avoid-c-arrays): std::array would drop Quad's attributes
    for (int k = 0; k < depth; ++k, rows += stride, columns += stride)
#pragma GCC unroll 4
        for (int j = 0; j < 4; ++j)
#pragma GCC unroll 3
            for (int i = 0; i < Quads; ++i)
                sums[j][i] += reinterpret_cast<const Quad*>(rows)[i] * columns[j];
#pragma GCC unroll 4
    for (int j = 0; j < 4; ++j)
#pragma GCC unroll 3
        for (int i = 0; i < Quads; ++i)
            reinterpret_cast<Quad*>(target + j * stride)[i] -= sums[j][i];
}

/// Brings four columns up to date with the first `depth` columns of the factor.
void updateColumns(double* matrix, long stride, long first, int depth) {
    double* target = matrix + first * stride;
    long row = first;
    for (; row + 12 <= stride; row += 12)
        updateTile<3>(target + row, matrix + row, matrix + first, stride, depth);
    if (row + 8 == stride)
        updateTile<2>(target + row, matrix + row, matrix + first, stride, depth);
    else if (row + 4 == stride)
        updateTile<1>(target + row, matrix + row, matrix + first, stride, depth);
}

/// Eliminates one of four columns from the later ones among them. What lands above the diagonal is never read.
bool eliminateColumn(double* matrix, long stride, long first, long j) {
    double* column = matrix + j * stride;
    if (!(column[j] > 0))
        return false;
    const double inverse = 1 / std::sqrt(column[j]);
    std::fill(column + first, column + j + 1, 0.0);
    for (long row = first; row < stride; row += 4)
        *reinterpret_cast<Quad*>(column + row) *= inverse;
    for (long later = j + 1; later < first + 4; ++later) {
        const double factor = column[later];
        for (long row = first; row < stride; row += 4)
            *reinterpret_cast<Quad*>(matrix + later * stride + row) -= *reinterpret_cast<Quad*>(column + row) * factor;
    }
    column[j] = inverse;
    return true;
}

} // namespace

PLATECRACK_WIDE_IF_POSSIBLE bool partialCholesky(double* matrix, int size, int eliminated) {
    const long stride = paddedSize(size);
    for (int first = 0; first < size; first += 4) {
        if (const int depth = std::min(first, eliminated); depth > 0)
            updateColumns(matrix, stride, first, depth);
        for (int j = first; j < std::min(first + 4, eliminated); ++j)
            if (!eliminateColumn(matrix, stride, first, j))
                return false;
    }
    return true;
}

PLATECRACK_WIDE_IF_POSSIBLE void forwardSubstitute(const double* panel, int size, int eliminated, double* values) {
    for (int j = 0; j < eliminated; panel += size - j, ++j) {
        const double value = values[j] *= panel[0];
        const double* column = panel - j;
#pragma omp simd
        for (int i = j + 1; i < size; ++i)
            values[i] -= column[i] * value;
    }
}

PLATECRACK_WIDE_IF_POSSIBLE void backSubstitute(const double* panel, int size, int eliminated, double* values) {
    for (int j = eliminated - 1; j >= 0; --j) {
        const double* column = panel + panelLength(size, j) - j;
        Quad sums = {};
        int i = size;
        for (; i - 4 > j; i -= 4)
            sums += *reinterpret_cast<const Quad*>(column + i - 4) * *reinterpret_cast<const Quad*>(values + i - 4);
        double sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
        for (--i; i > j; --i)
            sum += column[i] * values[i];
        values[j] = (values[j] - sum) * column[j];
    }
}

} // namespace platecrack
