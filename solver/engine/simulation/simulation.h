// The run of a case from its start to its end.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/simulation/observer.h"

#include <stop_token>

namespace platecrack {

/// Throws InputError if the plate cannot be meshed, RunError if the run fails, and Interrupted when stopped.
/// It uses the calling thread's OpenMP settings.
void simulate(const Case& plate, Observer& observer, const std::stop_token& stop = {});

/// The same from a checkpoint of this case, whose end may since have been put later.
void resume(const Case& plate, Checkpoint checkpoint, Observer& observer, const std::stop_token& stop = {});

struct RunPreview {
    FramePointer frame; ///< The first.
    bool heldAgainstDrifting = false;
};

/// How a run would start, without running it. Throws as simulate() does.
RunPreview previewOf(const Case& plate, const std::stop_token& stop = {});

} // namespace platecrack
