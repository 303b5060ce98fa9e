// Finds which edges of a revised outline stand for which of the old one.
#pragma once

#include "solver/case/model/outline.h"

#include <optional>

namespace platecrack {

/// How the old plate is laid on the new drawing, which may have another origin or lie on its side.
struct Repositioning {
    int quarterTurns = 0;
    Point shift{};

    Point turned(Point vector) const;
    Point of(Point point) const { return turned(point) + shift; }
    Curve of(Curve curve) const;
};

class EdgeMatch {
public:
    /// Both outlines are without problems.
    EdgeMatch(Outline old, const Outline& revised);

    /// As it lies on the new drawing.
    const Outline& old() const { return old_; }
    const Repositioning& placement() const { return placement_; }
    /// The mean distance between the two, as a share of their size.
    double misfit() const { return misfit_; }

    /// The index of the old loop for which a new one stands.
    std::optional<std::size_t> oldLoopOf(std::size_t loop) const;
    /// The old curve at a point along a curve of a new loop, once the old loop is stretched to that loop's size. It is
    /// -1 if there is none near that faces the same way.
    int oldCurveAt(std::size_t loop, const Curve& curve, double fraction) const;
    /// Where a point of the old loop lies when it is so stretched.
    Point stretched(std::size_t loop, Point point) const;
    /// How far the hole has moved that a point of the old plate lies at or round, if it does.
    Point driftNear(Point point) const;

private:
    Outline old_;
    Repositioning placement_;
    double misfit_ = infinity;
    std::vector<Box> oldBoxes_;
    std::vector<Box> newBoxes_;
    std::map<std::size_t, std::size_t> oldLoops_;
};

} // namespace platecrack
