// Chips that cracks free at the bore, and their loss.
#pragma once

#include "solver/engine/physics/solids.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

/// Rubble, and the pieces that it cuts off, are freed as far as a disc one band wide can reach them from the bore.
/// The disc cannot enter a crack, so it leaves a smooth surface. A freed chip is lost only once nothing presses on it.
/// Its loss then changes no stress, and so cannot set off the next one.
class Spalling {
public:
    Spalling(const Case& plate, const Outline& outline);

    /// Call at the end of a step.
    void update(State& state) const;
    /// In mm², with the mirror images of the drawn part.
    double lostArea(const State& state) const;

private:
    using Marks = std::vector<char>;

    bool isOnBore(const Mesh& mesh, int triangle) const;
    bool isPressed(const MaterialPoint& point) const;
    bool isKeyedIn(const Mesh& mesh, const std::vector<int>& piece) const;
    /// Adds the pieces that the parted triangles cut off, and that could fall into the bore.
    Marks withChips(const Mesh& mesh, Marks parted) const;
    /// Sets the flag in those of the loose triangles that the disc reaches.
    void sweep(State& state, const Marks& loose, bool MaterialPoint::*flag) const;

    enum class Edge { Holding, Bore, Mirror };

    const Outline& outline_;
    std::vector<Solid> solids_;
    std::vector<MirrorLine> mirrors_;
    std::vector<int> bore_;
    std::vector<Edge> edges_; ///< Of each curve.
    double radius_;           ///< Of the disc.
};

/// The point of these curves that is nearest to a place, and its curve.
std::pair<Point, int> nearestOnCurves(Point place, const std::vector<int>& curves, const Outline& outline);

} // namespace platecrack
