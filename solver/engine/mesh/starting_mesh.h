// The mesh with which a run starts.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/mesh/mesh.h"

#include <stop_token>

namespace platecrack {

/// Throws InputError or Interrupted.
MeshPointer startingMesh(const Case& plate, const Outline& outline, const std::stop_token& stop = {});

} // namespace platecrack
