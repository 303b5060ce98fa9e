// Changes the edited material by a calibration that runs in the background.
#pragma once

#include "gui/pages/material/edited_material.h"
#include "solver/lab/calibration.h"

namespace platecrack {

using CalibrationWork = std::function<void(Calibration&, const Errand&)>;
/// With the findings, or with what went wrong.
using CalibrationReport = std::function<void(const QString& text, bool hasFailed)>;

/// One undo step under the name. Cancel changes nothing and reports nothing. Tests that disagree are put to the user.
/// Returns at once.
void calibrate(QWidget* parent, EditedMaterial& edited, const QString& name, const CalibrationWork& work,
               const CalibrationReport& report);

} // namespace platecrack
