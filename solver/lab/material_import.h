// Puts what an import has found into a material, beside what was measured before.
#pragma once

#include "solver/case/model/case.h"
#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// What becomes of the earlier values of a property or a test that the file holds too.
enum class EarlierValues {
    Keep,    ///< Those at other temperatures stay.
    Add,     ///< The same, and earlier strengths stay at any temperature.
    Replace, ///< All go.
};
inline constexpr std::array earlierValueKeys{"keep", "add", "replace"};

struct ImportEffects {
    Texts sentences; ///< What is replaced and what stays. Illustrative values just go.
    Text question;   ///< Empty unless the user must say what becomes of the earlier values.
    bool replacesMeasurements = false;
    bool keepsAny = false;
};

ImportEffects effectsOfImport(const Tree& material, const Case& plate, const TableImport& found,
                              std::optional<EarlierValues> earlier = {});

/// An exported material replaces everything.
Tree withImport(Tree material, const Case& plate, const TableImport& found, const std::string& source,
                std::optional<EarlierValues> earlier = {});

Tree withStrengths(Tree material, const Case& plate, const std::vector<MeasuredStrength>& added,
                   const std::string& source, std::optional<EarlierValues> earlier = {});

} // namespace platecrack
