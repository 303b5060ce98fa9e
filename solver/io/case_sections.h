// The readers of a case file's parts. Between them they define every key of the format.
#pragma once

#include "solver/io/section.h"
#include "solver/model/case.h"

namespace platecrack {

void readSketch(Section& section, Sketch& sketch);
/// Reads the tables from [heat] to [solver] of the file's root.
void readSettings(Section& root, Case& plate);
/// Asks for those properties of a material that the physics of the case need.
void requireProperties(Section& section, const Case& plate);
void readMaterial(Section& section, double initialTemperature, Material& material);
void readCondition(Section& section, double endTime, Condition& condition);
void readThrottlingPath(Section& section, ThrottlingPath& path);

} // namespace platecrack
