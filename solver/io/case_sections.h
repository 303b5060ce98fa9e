// The readers of a case file's parts. Between them they define every key of the format.
#pragma once

#include "solver/io/section.h"
#include "solver/model/case.h"

namespace platecrack {

void readSketch(Section& section, Sketch& sketch);
/// Reads the tables from [heat] to [solver] of the file's root.
void readSettings(Section& root, Case& plate);
/// The settings decide which properties are required.
void readMaterial(Section& section, const Case& plate, Material& material);
void readCondition(Section& section, double endTime, Condition& condition);

} // namespace platecrack
