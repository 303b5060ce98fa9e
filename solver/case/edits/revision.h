// Takes an imported drawing into a case, with what was set up on the plate before, and says what became of that.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/case.h"

namespace platecrack {

struct RevisionNote {
    enum class Kind { Lost, Moved, Kept };

    Kind kind = Kind::Kept;
    Text text;
};

/// Of those regions of a drawing that are bosses or recesses.
using StepThicknesses = std::map<std::string, double>;

struct Revision {
    Tree root;
    bool couldKeep = false; ///< Whether the old plate has anything on it.
    bool keeps = false;
    std::vector<RevisionNote> notes; ///< In the order of their kinds.
    /// As they lie on the new drawing.
    std::vector<Curve> oldCurves;
    std::vector<Curve> lostCurves;
};

/// The drawing passes buildOutline(), and gets the constraints that it evidently has. Unless told, it keeps the
/// conditions, regions, zones and throttling path if the two plates resemble each other. A condition that finds no
/// edges stays, as a problem. The steps of a solid replace the bosses and recesses that the case had.
Revision revise(const Tree& root, const Case& plate, GroupedSketch drawing, std::optional<bool> keeps = {},
                const std::optional<StepThicknesses>& steps = {});

} // namespace platecrack
