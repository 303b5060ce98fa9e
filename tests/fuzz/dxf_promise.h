// What the DXF import promises for any bytes at all.
#pragma once

#include "solver/import/dxf_reader.h"
#include "solver/import/plate_import.h"
#include "solver/model/outline.h"

namespace platecrack {

/// Says whether there is a plate. Throws if the import fails by anything but InputError, or calls a bad plate good.
inline bool importsAsPromised(std::string_view bytes) {
    ImportedPlate plate;
    try {
        plate = importPlate(readDxf(bytes, "fuzzed.dxf"), {.gap = bytes.size() % 2 == 0 ? 0.0 : 1.0});
    } catch (const InputError&) {
        return false;
    }
    if (plate.problems.empty() && !std::isfinite(buildOutline(plate.drawing.sketch).area))
        throw std::logic_error("the plate has no area");
    return plate.problems.empty();
}

} // namespace platecrack
