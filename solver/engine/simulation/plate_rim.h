// The real edges of a meshed plate, without its symmetry lines and its chips, and how far a point lies from them.
#pragma once

#include "solver/engine/physics/state.h"

namespace platecrack {

class PlateRim {
public:
    /// The plate lies to its left.
    struct Side {
        int from;
        int to;
        bool isBehindChip;
    };
    struct Nearest {
        double distance = infinity;
        Point along{}; ///< The unit tangent of the side.
        bool isBehindChip = false;
    };

    PlateRim(const State& state, const std::vector<int>& mirrorCurves);

    const std::vector<Side>& sides() const { return sides_; }
    bool holds(int node) const { return isOnRim_[node] != 0; }
    Nearest nearest(Point point) const;
    /// To the surface behind a chip. Infinite if there is none.
    double distanceToChips(Point point) const;

private:
    const Mesh& mesh_;
    std::vector<Side> sides_;
    std::vector<char> isOnRim_;
};

} // namespace platecrack
