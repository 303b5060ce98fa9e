// Adds and removes the band, regions, and phases of service.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/throttling_path.h"

namespace platecrack {

/// In mm, for a plate that needs one and has none yet.
constexpr double usualThickness = 40;

/// Of a mild steel.
void addBand(Tree& root);

/// The region starts with a copy of the plate's material, to be edited. Returns its id.
std::string addRegion(Tree& root, const Case& plate, const std::string& stem, const std::vector<std::string>& edges);
/// A boss or a recess. Returns its id.
std::string addStep(Tree& root, const std::string& stem, const std::vector<std::string>& edges, double thickness);
/// Draws a circle round the bore, and makes it a boss that stands out by 15 mm. Returns its id.
std::string addBoss(Tree& root, const Case& plate, const FittedCircle& bore, double radius);
/// The region that is one circle with no material of its own, and is thicker than the plate or is named boss.
/// Empty if there is none.
std::string roundBossOf(const Case& plate);
/// Draws a circle round the bore, and makes it a region.
std::string addInsertRing(Tree& root, const Case& plate, const FittedCircle& bore);
/// Its edges go too. Its material stays in the case.
void removeRegion(Tree& root, const Case& plate, const std::string& id);

/// Turns the run into the cast, between a preheat and a cooling. What heats the plate then acts in the cast alone,
/// and a burner heats the same edges before it. A gate casts half open.
void startPhases(Tree& root, const Case& plate, const std::vector<std::string>& heating);
void addPhase(Tree& root);
/// Throws InputError if the name is empty or taken.
void renamePhase(Tree& root, const std::string& id, const std::string& name);
/// A condition that acted in this phase alone goes with it, unless it is the last phase, which becomes the whole run.
void removePhase(Tree& root, const std::string& id);

std::vector<std::string> textsOf(const Tree& list);

} // namespace platecrack
