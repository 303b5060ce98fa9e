// Asks for a run's name and a note on it.
#pragma once

#include "solver/results/store/run_label.h"

#include <optional>

class QWidget;

namespace platecrack {

std::optional<RunLabel> askForLabel(QWidget* parent, const RunLabel& label);

} // namespace platecrack
