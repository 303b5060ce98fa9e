#include "solver/engine/numerics/dense_kernels.h"

#include "solver/support/prefetch.h"

#include <algorithm>
#include <array>
#include <cmath>

#if defined(__x86_64__) && !defined(__clang__)
#define PLATECRACK_WIDE_IF_POSSIBLE __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#define PLATECRACK_WIDEST __attribute__((target("arch=x86-64-v4"), flatten))
#define PLATECRACK_HAS_WIDEST __builtin_cpu_supports("x86-64-v4")
#else
#define PLATECRACK_WIDE_IF_POSSIBLE
#define PLATECRACK_WIDEST
#define PLATECRACK_HAS_WIDEST false
#endif

namespace platecrack {
namespace {

using Quad = double __attribute__((vector_size(32), aligned(8), may_alias));
using Octet = double __attribute__((vector_size(64), aligned(8), may_alias));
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

/// Asks for the next panel block by block, so that waiting for memory and computing overlap.
struct ReadAhead {
    std::span<const float> rest;

    void step() {
        if (rest.empty())
            return;
        __builtin_prefetch(rest.data(), 0, 2);
        rest = rest.subspan(16);
    }
};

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

/// A template's argument would lose the attributes of its type.
struct OfFour {
    using Vector = Quad;
};
struct OfEight {
    using Vector = Octet;
};

/// target −= rows × columnsᵀ for a tile of `Count` vectors of rows and 4 columns, which stays in registers.
template <class Width, int Count>
void updateTile(double* target, const double* rows, const double* columns, long stride, int depth) {
    using Vector = typename Width::Vector;
    Vector sums[4][Count] = {}; // NOLINT(modernize-avoid-c-arrays): std::array would drop the attributes
    for (int k = 0; k < depth; ++k, rows += stride, columns += stride) {
#pragma GCC unroll 4
        for (int j = 0; j < 4; ++j)
#pragma GCC unroll 3
            for (int i = 0; i < Count; ++i)
                sums[j][i] += reinterpret_cast<const Vector*>(rows)[i] * columns[j];
    }
#pragma GCC unroll 4
    for (int j = 0; j < 4; ++j)
#pragma GCC unroll 3
        for (int i = 0; i < Count; ++i)
            reinterpret_cast<Vector*>(target + j * stride)[i] -= sums[j][i];
}

/// Brings four columns up to date with the first `depth` columns of the factor.
template <class Width>
void updateColumns(double* matrix, long stride, long first, int depth) {
    constexpr long width = sizeof(typename Width::Vector) / sizeof(double);
    double* target = matrix + first * stride;
    long row = first / width * width;
    for (; row + 3 * width <= stride; row += 3 * width)
        updateTile<Width, 3>(target + row, matrix + row, matrix + first, stride, depth);
    if (row + 2 * width == stride)
        updateTile<Width, 2>(target + row, matrix + row, matrix + first, stride, depth);
    else if (row + width == stride)
        updateTile<Width, 1>(target + row, matrix + row, matrix + first, stride, depth);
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

template <class Width>
bool eliminate(double* matrix, int size, int eliminated) {
    const long stride = strideOf(size);
    for (int first = 0; first < size; first += 4) {
        if (const int depth = std::min(first, eliminated); depth > 0)
            updateColumns<Width>(matrix, stride, first, depth);
        for (int j = first; j < std::min(first + 4, eliminated); ++j)
            if (!eliminateColumn(matrix, stride, first, j))
                return false;
    }
    return true;
}

PLATECRACK_WIDE_IF_POSSIBLE bool eliminateByFours(double* matrix, int size, int eliminated) {
    return eliminate<OfFour>(matrix, size, eliminated);
}

PLATECRACK_WIDEST bool eliminateByEights(double* matrix, int size, int eliminated) {
    return eliminate<OfEight>(matrix, size, eliminated);
}

} // namespace

bool partialCholesky(double* matrix, int size, int eliminated) {
    return (PLATECRACK_HAS_WIDEST ? eliminateByEights : eliminateByFours)(matrix, size, eliminated);
}

PLATECRACK_WIDE_IF_POSSIBLE void packPanel(double* matrix, int size, int eliminated, float* panel) {
    const long stride = strideOf(size);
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
        for (long row = first + 4; row < size; row += 4)
            for (long j = 0; j < 4; ++j, panel += 4)
                narrow(j < count ? quadAt(columns + j * stride + row) : Quad{}, panel);
    }
}

PLATECRACK_WIDE_IF_POSSIBLE void forwardSubstitute(const float* panel, int size, int eliminated, double* values,
                                                   std::span<const float> next) {
    ReadAhead ahead{next};
    for (int first = 0; first < eliminated; first += 4) {
        Quad solved = {};
        addProduct(panel, quadAt(values + first), solved);
        quadAt(values + first) = solved;
        solved = -solved;
        panel += 16;
        for (int row = first + 4; row < size; row += 4, panel += 16) {
            ahead.step();
            addProduct(panel, solved, quadAt(values + row));
        }
    }
    prefetchAll(ahead.rest);
}

PLATECRACK_WIDE_IF_POSSIBLE void backSubstitute(const float* panel, int size, int eliminated, double* values,
                                                std::span<const float> next) {
    ReadAhead ahead{next};
    panel += panelLength(size, eliminated);
    for (int first = paddedSize(eliminated) - 4; first >= 0; first -= 4) {
        TransposedProduct below;
        for (int row = paddedSize(size) - 4; row > first; row -= 4) {
            ahead.step();
            below.add(panel -= 16, quadAt(values + row));
        }
        below.subtractFrom(quadAt(values + first));
        TransposedProduct own;
        own.add(panel -= 16, -quadAt(values + first));
        own.subtractFrom(quadAt(values + first) = Quad{});
    }
    prefetchAll(ahead.rest);
}

} // namespace platecrack
