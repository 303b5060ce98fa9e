// The tangent of each triangle, and whether it has moved so far from the factorised one as to need factorising again.
#pragma once

#include "solver/engine/numerics/linear_solver.h"
#include "solver/engine/physics/state.h"
#include "solver/support/prefetch.h"

namespace platecrack {

class LaggingTangents {
public:
    void resize(std::size_t triangles);
    void fetch(int triangle) const { prefetchEach(tangents_[triangle]); }
    /// `isElastic` if it is the stiffness of the point's modulus, with no flow and no open cracks.
    void set(int triangle, const MaterialPoint& point, const Stiffness& tangent, bool isElastic);
    /// Returns the tangent, which from now on counts as factorised.
    const Stiffness& factorise(int triangle, double modulus);

    /// So far from what is factorised that the iteration needs them now.
    Flags& jumped() { return jumped_; }
    /// Worth factorising once the iteration is slow.
    Flags& drifted() { return drifted_; }

private:
    struct Tangent {
        Stiffness present;
        Stiffness factorisedInverse;
        float factorisedModulus = -1;
        bool isElastic = true;
        bool wasElastic = true;
    };

    std::vector<Tangent> tangents_;
    Flags jumped_;
    Flags drifted_;
};

} // namespace platecrack
