// All that a run needs to go on from an accepted step, to the very answer that it would have given.
#pragma once

#include "solver/engine/physics/state.h"
#include "solver/engine/simulation/crack.h"
#include "solver/engine/simulation/step_control.h"

namespace platecrack {

struct Checkpoint {
    MeshPointer startingMesh;
    State state;
    StepControl::Pace pace;
    bool hasStalled = false;
    std::vector<Crack> cracks{};
};

} // namespace platecrack
