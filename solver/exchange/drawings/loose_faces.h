// Sorts faces into the bodies that they bound. IGES, and some STEP files, give no solids, and bodies may touch.
#pragma once

#include "solver/exchange/drawings/gmsh_entities.h"

namespace platecrack {

struct FaceShell {
    GmshTags faces;
    bool isClosed = true;
    double gap = 0; ///< The widest between two of its faces that count as joined.
};

/// Gaps are bridged up to about 0.2 % of the model's size, but no wider than it takes. Call it from a GmshJob.
std::vector<FaceShell> shellsAmong(const GmshTags& faces);

} // namespace platecrack
