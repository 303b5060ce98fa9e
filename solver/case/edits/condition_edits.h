// Puts conditions on the edges of a case, and takes them off.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/throttling_path.h"

namespace platecrack {

enum class Preset {
    Heating,
    Cooling,
    Temperature,
    HeatFlux,
    Faces,
    Fixed,
    Contact,
    Clamp,
    Roller,
    Symmetry,
    Displacement,
    Pressure
};

/// The stem, with a number if a condition, a region or a group already has that name.
std::string unusedName(const Tree& root, const std::string& stem);

/// Adds a condition with usual values and an edge group of its own, and returns its id.
std::string addCondition(Tree& root, Preset preset, const std::vector<std::string>& edges);
/// Its group goes too, if it has the condition's name and nothing else uses it.
void removeCondition(Tree& root, const std::string& id);
/// If another condition shares the group, this one gets a group of its own.
void setConditionEdges(Tree& root, const std::string& id, const std::vector<std::string>& edges);
/// Removes the symmetry conditions that have no edges left.
void dropSpentSymmetry(Tree& root);

/// Starts or moves the throttling path. A new one runs toward the farther end of the plate.
void setBore(Tree& root, const Outline& outline, const std::vector<int>& curves);

/// Indices of curves.
struct LikelyStart {
    std::vector<int> bore;
    std::vector<int> outer;
    std::vector<int> symmetry;
    FittedCircle circle;
};

/// The bore is the largest round hole, or a half circle cut out of a straight side, which is then a line of symmetry.
std::optional<LikelyStart> likelyStart(const Outline& outline);
void applyStart(Tree& root, const Outline& outline, const LikelyStart& start);

std::vector<std::string> idsOf(const Outline& outline, const std::vector<int>& curves);

} // namespace platecrack
