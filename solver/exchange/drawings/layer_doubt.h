// No list of names knows every layer of marks, so a layer may also give itself away by what it adds to the plate.
#pragma once

#include "solver/exchange/drawings/plate_import.h"

namespace platecrack {

/// Where holes are on several layers, those may be marks whose layer is not that of the outline, and has a name that
/// says nothing. Empty if there are none.
Text doubtAboutLayers(const Drawing& drawing, const ImportedPlate& plate, const LoopRoles& chosen);

} // namespace platecrack
