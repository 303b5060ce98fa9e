// The colour, the symbol and the name of each kind of condition, and the throttling path.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "solver/case/edits/condition_edits.h"

#include <QIcon>

namespace platecrack {

/// Convection counts as heating if its fluid is hotter than the plate at the start.
Preset presetOf(const Condition& condition, const Case& plate);

struct ConditionLook {
    QString title;
    QString help;
    QColor colour;
};
ConditionLook lookOf(Preset preset);
QIcon iconOf(Preset preset);

/// A band along the curves, with symbols outside the plate. Conditions that share an edge take different shifts,
/// between 0 and 1, which keep their symbols apart.
void paintCondition(const Sheet& sheet, Preset preset, const Outline& outline, const std::vector<int>& curves,
                    double shift = 0);
void paintConditions(const Sheet& sheet, const Case& plate, const Outline& outline);

inline const QColor pathColour(0x1B9E77);
void paintThrottlingPath(const Sheet& sheet, const SweptArea& area);

} // namespace platecrack
