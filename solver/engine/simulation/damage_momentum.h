// Speeds up the slow iteration just before a crack, by carrying the damage on the way that it is moving (Nesterov).
// Unlike Anderson mixing or Newton's method, it cannot settle on an unstable state and so miss a crack.
#pragma once

#include "solver/engine/physics/state.h"

namespace platecrack {

class DamageMomentum {
public:
    /// The momentum reaches one half after `patience` iterations in one direction.
    explicit DamageMomentum(double patience) : patience_(patience) {}

    /// Call after each solution of the damage that is not the last. It becomes the next iteration's guess.
    void push(State& state);
    /// In its place, takes the damage only half of the way from the last guess, which ends a swing between two states.
    void damp(State& state);

private:
    double patience_;
    std::vector<double> solved_;
    std::vector<double> guessed_;
    int streak_ = 0;
};

} // namespace platecrack
