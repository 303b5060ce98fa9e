// Springs whose force has limits, as a part of the equilibrium: contacts, clamps and the band are made of them.
#pragma once

#include "solver/engine/numerics/linear_solver.h"
#include "solver/engine/physics/supports.h"

namespace platecrack {

/// Its force is preload + stiffness × stretch, kept within the limits, in N for each mm of thickness.
struct Spring {
    using Weights = std::vector<std::pair<int, Point>>;

    /// The stretch is the sum of weight · displacement, and each node feels −force × weight.
    Weights weights;
    double stiffness = 0;
    double preload = 0;
    double least = 0;
    double most = infinity;
    int owner = -1;       ///< For whoever made it.
    bool isGauged = true; ///< Likewise.
    int regime = 0;       ///< −1 at the lower limit, 1 at the upper, and 0 between them.

    /// A spring that stands for friction has the limits ± coefficient × (the force of its leader + Σ wedging × force),
    /// where the sum is over the leader's springs of friction.
    struct Friction {
        int leader = -1; ///< Its index; −1 without friction.
        double coefficient = 0;
        double wedging = 0;
        int slot = 0; ///< For whoever made it.
    };
    Friction friction{};

    double stretch(const std::vector<Point>& displacement) const;
    /// Linear within the regime, also past its limits.
    double force(const std::vector<Point>& displacement) const;
};

/// Newton's method keeps each spring in its regime, and changes the regimes between its iterations.
class Springs {
public:
    /// A regime stands until the stretch is past its limit by the slack, so that rounding flips none.
    explicit Springs(double slack) : slack_(slack) {}

    /// The forces at a mere guess are far off, so the limits of friction are taken from it only if it `isSolution`.
    void reset(std::vector<Spring> springs, const std::vector<Point>& displacement, bool isSolution);
    /// Moves the limits of friction toward those at a solution. Returns by how much force the sliding springs were off.
    double renewFriction(const std::vector<Point>& displacement);
    const std::vector<Spring>& all() const { return springs_; }
    /// Returns whether any changed. Changing only the first is slow, but cannot cycle.
    bool changeRegimes(const std::vector<Point>& displacement, bool onlyFirst);
    void addForces(const std::vector<Point>& displacement, std::vector<Point>& forces) const;

    /// The second derivative of their energy along a displacement.
    double curvature(const std::vector<Point>& direction) const;

    /// A spring on one node goes into the matrix of a triangle there. This flags the triangles in which that changed.
    void updateMatrix(const Mesh& mesh, const Supports& supports, Flags& changed);
    void addToMatrix(int triangle, double* matrix) const;
    /// Replaces forces by their displacements, with the springs on many nodes too, which would fill the matrix.
    void solve(const Supports& supports, LinearSolver& solver, std::vector<Point>& field) const;

private:
    std::vector<double> frictionLimits(const std::vector<Point>& displacement) const;

    double slack_;
    std::vector<Spring> springs_;
    bool hasFriction_ = false;
    std::vector<double> misses_; ///< Of the limits of friction, at the last renewal.
    double relaxation_ = 1;
    std::map<int, std::array<double, 3>> corners_; ///< The stiffnesses xx, xy and yy, by corner of a triangle.
};

} // namespace platecrack
