// Makes a frame of a state.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/physics/state.h"
#include "solver/engine/simulation/frame.h"

namespace platecrack {

/// Fields of the triangles are averaged to the nodes by area. The crack loads are those of the triangles, or none.
FramePointer snapshot(const Case& plate, const State& state, const std::vector<double>& crackLoads, int iteration = 0);

} // namespace platecrack
