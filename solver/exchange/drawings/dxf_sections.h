// What the sections of a DXF file hold: the unit, the tables, the blocks and the entities.
#pragma once

#include "solver/exchange/drawings/dxf_shapes.h"

#include <map>

namespace platecrack {

/// Of all kinds, in the file and again once blocks are expanded.
constexpr std::size_t mostDxfEntities = 500'000;
/// The code of DIMLFAC, by which a dimension multiplies what it measures.
constexpr int dxfLinearFactor = 144;

/// DXF ignores case in names, so the keys are in lower case. It points into the file's bytes and its name.
struct DxfSections {
    struct Layer {
        bool isFrozen = false;
        bool isOff = false;
        std::string lineType{};
    };
    struct Block {
        Vector3 base{};
        bool isExternal = false;
        std::vector<DxfEntity> entities{};
    };

    /// Throws InputError.
    DxfSections(std::string_view bytes, std::string_view source);

    /// As UTF-8.
    std::string shownName(std::string_view name) const;

    LengthUnit unit;
    std::string codePage;   ///< Empty if the header names none.
    bool isUnicode = false; ///< From AutoCAD 2007 on, the text is UTF-8, whatever code page the header names.
    std::map<std::string, Layer> layers;
    std::map<std::string, bool> dashedLineTypes;
    std::map<std::string, double> dimensionFactors; ///< By style.
    std::map<std::string, Block> blocks;
    std::vector<DxfEntity> entities;
};

} // namespace platecrack
