// Makes a plate of a drawing, with the user's choices, and says what stands in the way.
#pragma once

#include "solver/case/model/curve.h"
#include "solver/case/model/sketch.h"
#include "solver/exchange/drawings/drawing.h"
#include "solver/support/errors.h"

namespace platecrack {

struct ImportChoices {
    std::optional<LengthUnit> unit{};                 ///< Instead of the file's.
    std::optional<std::vector<std::string>> layers{}; ///< By default those that look like outlines.
    std::size_t part = 0;                             ///< 0 is the largest.
    double gap = 0;                                   ///< mm. Gaps up to this wide are closed.
    bool skipsOpenLines = false;                      ///< Even those that look like a part of the outline.
};

struct PartSummary {
    Box box;
    int holes = 0;

    /// "120 × 80 mm, holes: 3"
    std::string describe() const;
};

/// Lengths are in mm.
struct ImportedPlate {
    GroupedSketch drawing;         ///< Passes buildOutline() if there are no problems.
    std::vector<Problem> problems; ///< Why there is no plate.
    LengthUnit unit;
    std::string unitDoubt;    ///< Empty unless the file's unit gives an unlikely size.
    std::vector<bool> layers; ///< Which of the drawing's were taken.
    std::vector<PartSummary> parts;
    double area = 0;
    double widestGap = 0;      ///< Of those among the problems, rounded up.
    bool hasOpenLines = false; ///< Among the problems.
    std::vector<std::string> notes;
    std::vector<Curve> curves; ///< Of the chosen part; loop by loop, if there are no problems.
    std::vector<Curve> slits;
    std::vector<Curve> leftOutCurves; ///< Other parts and open lines.
};

/// Throws InputError for a layer or a part that is not there and past the limits, and Interrupted.
ImportedPlate importPlate(const Drawing& drawing, const ImportChoices& choices = {}, const std::stop_token& stop = {});

} // namespace platecrack
