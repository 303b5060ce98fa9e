// Puts the gate into a case and takes it out, and says what each phase does to the bore.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/case.h"

namespace platecrack {

/// The gate takes over from the conditions that stood for steel in the bore, and is fully open where they acted. A case
/// without phases becomes one cast.
void addGate(Tree& root, const Case& plate, const Outline& outline);
/// A condition then heats the bore in the phases that had steel.
void removeGate(Tree& root, const Case& plate);

/// No value takes the steel out of the phase. The first opening adds the gate.
void setGateOpening(Tree& root, const Case& plate, const Outline& outline, const std::string& phase,
                    const Tree& opening);

/// The id of the condition that heats the bore gently in this phase alone. Empty if there is none.
std::string burnerIn(const Case& plate, const std::string& phase);
/// No value takes the burner away. It needs a throttling path, which says where the bore is.
void setBurner(Tree& root, const Case& plate, const std::string& phase, const Tree& temperature);

} // namespace platecrack
