// Turns what instruments record into what the model uses.
#pragma once

#include "solver/case/model/quantity.h"

namespace platecrack {

/// Gf′ over Gf, in the simulated splitting of the usual block. It is a few per cent higher for a brittle grade.
constexpr double partialEnergyShare = 0.82;

/// What a dilatometer showed at the reference. Below the first row it is zero, unless the curve leads far past that.
double readingAtReference(const Table& elongation, double reference);

/// α(T) = ΔL/L / (T − reference), from ΔL/L in %. What the table shows at the reference is taken off first.
/// Rows close to the reference are left out here and below: their noise would be divided by almost nothing.
Table secantFromElongation(const Table& elongation, double reference);

/// α(T) = ∫ tangent dT / (T − reference)
Table secantFromTangent(const Table& tangent, double reference);

/// The secant coefficient from another temperature: α'(T) (T − to) = α(T) (T − from) − α(to) (to − from).
Table rebasedSecant(const Table& secant, double from, double to);

/// The rows, in the order of their recording, that go further than any before. Compression that was recorded as
/// negative becomes positive. Thinning keeps the ends and the peak.
Table loadingCurve(std::vector<Table::Row> rows, Quantity argument, std::size_t mostRows);

} // namespace platecrack
