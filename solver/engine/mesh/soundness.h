// Checks a mesh that comes from a file, before anything follows its indices.
#pragma once

#include "solver/case/model/outline.h"
#include "solver/engine/mesh/mesh.h"

namespace platecrack {

/// Every index is in range, every node is used, no triangle is flat, and neighbours agree.
bool isSound(const Topology& mesh, const Outline& outline);

/// Whether a field of the coarser mesh can be carried to the finer.
bool descendsFrom(const Topology& finer, const Topology& coarser);

} // namespace platecrack
