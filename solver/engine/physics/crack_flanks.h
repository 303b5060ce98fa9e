// Keeps a cohesive crack one band wide.
//
// The flanks of a band stand for sound material, yet their damage makes them weak in tension. Where a crack bends or
// slides under compression they feel some, and would break layer after layer into a blob. So beside the ridge of a
// formed crack, damage grows only under the full strength. A crack that just opens hardly loads its flanks.
// Without this rule, a flank with d = 0.5 would break at a seventh of ft.
#pragma once

#include "solver/engine/physics/state.h"

namespace platecrack {

class Flanks {
public:
    explicit Flanks(double lengthScale) : lengthScale_(lengthScale) {}

    void beginStep(const State& state);
    /// Moves on to a refinement of the mesh.
    void follow(const Mesh& mesh);
    /// Looks for a ridge beside the triangle, unless the last search still stands.
    void renew(const State& state, int triangle);
    /// From 0 on a ridge of the damage, or far from one, to 1 in its flank. It looks along the triangle's greatest
    /// strain. It only rises in a step, or the iteration would cycle.
    double share(int triangle) const { return flanks_[triangle].share; }

private:
    struct Flank {
        double share = 0;
        double found = 0; ///< By the last search, at this damage and along this direction.
        double damage = -1;
        Point across{};
    };

    double lengthScale_;
    double time_ = 0;
    std::vector<Flank> flanks_;
};

} // namespace platecrack
