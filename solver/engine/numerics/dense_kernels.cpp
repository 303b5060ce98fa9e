#include "solver/engine/numerics/dense_kernels.h"

#include <algorithm>
#include <array>
#include <cmath>

#if defined(__x86_64__) && !defined(__clang__)
#define PLATECRACK_WIDE_IF_POSSIBLE __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#else
#define PLATECRACK_WIDE_IF_POSSIBLE
#endif

namespace platecrack {
namespace {

using Quad = double __attribute__((vector_size(32), aligned(8), may_alias));
using NarrowQuad = float __attribute__((vector_size(16), aligned(4), may_alias));

Quad& quadAt(double* values) {
    return *reinterpret_cast<Quad*>(values);
}

void narrow(const Quad& values, float* target) {
    *reinterpret_cast<NarrowQuad*>(target) = __builtin_convertvector(values, NarrowQuad);
}

/// sum += column × factor
template <class Factor>
void addScaled(const float* column, const Factor& factor, Quad& sum) {
    sum += Quad{column[0], column[1], column[2], column[3]} * factor;
}

/// sum += block × vector, for a 4 × 4 block of a panel.
void addProduct(const float* block, const Quad& vector, Quad& sum) {
    Quad result = sum;
#pragma GCC unroll 4
    for (int j = 0; j < 4; ++j)
        addScaled(block + 4 * j, vector[j], result);
    sum = result;
}

/// Σ blockᵀ × vector, with the sums across each register left to the end.
struct TransposedProduct {
    Quad sums[4] = {}; // NOLINT(modernize-avoid-c-arrays): std::array would drop Quad's attributes

    void add(const float* block, const Quad& vector) {
#pragma GCC unroll 4
        for (int j = 0; j < 4; ++j)
            addScaled(block + 4 * j, vector, sums[j]);
    }
    void subtractFrom(Quad& target) const {
        const auto total = [&](int j) { return (sums[j][0] + sums[j][1]) + (sums[j][2] + sums[j][3]); };
        target -= Quad{total(0), total(1), total(2), total(3)};
    }
};

/// target −= rows × columnsᵀ for a tile of 4 × Quads rows and 4 columns, which stays in registers.
template <int Quads>
void updateTile(double* target, const double* rows, const double* columns, long stride, int depth) {
    Quad sums[4][Quads] = {}; // NOLINT(modernize-avoid-c-arrays): std::array would drop Quad's attributes
    for (int k = 0; k < depth; ++k, rows += stride, columns += stride) {
#pragma GCC unroll 4
        for (int j = 0; j < 4; ++j)
#pragma GCC unroll 3
            for (int i = 0; i < Quads; ++i)
                sums[j][i] += reinterpret_cast<const Quad*>(rows)[i] * columns[j];
    }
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
        quadAt(column + row) *= inverse;
    for (long later = j + 1; later < first + 4; ++later) {
        const double factor = column[later];
        for (long row = first; row < stride; row += 4)
            quadAt(matrix + later * stride + row) -= quadAt(column + row) * factor;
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

PLATECRACK_WIDE_IF_POSSIBLE void packPanel(double* matrix, int size, int eliminated, float* panel) {
    const long stride = paddedSize(size);
    for (long first = 0; first < eliminated; first += 4) {
        double* columns = matrix + first * stride;
        const long count = std::min(4L, eliminated - first);
        // A column that is not eliminated here stands in the last block as one of the identity.
        for (long j = 0; j < 4; ++j, panel += 4) {
            std::array<double, 4> inverse{};
            inverse[j] = 1;
            for (long k = j; k < count; ++k) {
                inverse[k] *= columns[k * stride + first + k];
                for (long i = k + 1; i < 4; ++i)
                    inverse[i] -= columns[k * stride + first + i] * inverse[k];
            }
            narrow(Quad{inverse[0], inverse[1], inverse[2], inverse[3]}, panel);
        }
        for (long row = first + 4; row < stride; row += 4)
            for (long j = 0; j < 4; ++j, panel += 4)
                narrow(j < count ? quadAt(columns + j * stride + row) : Quad{}, panel);
    }
}

PLATECRACK_WIDE_IF_POSSIBLE void forwardSubstitute(const float* panel, int size, int eliminated, double* values) {
    for (int first = 0; first < eliminated; first += 4) {
        Quad solved = {};
        addProduct(panel, quadAt(values + first), solved);
        quadAt(values + first) = solved;
        solved = -solved;
        panel += 16;
        for (int row = first + 4; row < size; row += 4, panel += 16)
            addProduct(panel, solved, quadAt(values + row));
    }
}

PLATECRACK_WIDE_IF_POSSIBLE void backSubstitute(const float* panel, int size, int eliminated, double* values) {
    panel += panelLength(size, eliminated);
    for (int first = paddedSize(eliminated) - 4; first >= 0; first -= 4) {
        TransposedProduct below;
        for (int row = paddedSize(size) - 4; row > first; row -= 4)
            below.add(panel -= 16, quadAt(values + row));
        below.subtractFrom(quadAt(values + first));
        TransposedProduct own;
        own.add(panel -= 16, -quadAt(values + first));
        own.subtractFrom(quadAt(values + first) = Quad{});
    }
}

} // namespace platecrack
