// Parameters, and the values that use them.
#pragma once

#include "solver/case/file/toml_tree.h"

namespace platecrack {

/// The dotted keys whose expressions name the parameter.
std::vector<std::string> usesOfParameter(const Tree& root, const std::string& name);

/// The key that an edit of a value should go to: the parameter's, if the value is nothing but its name.
KeyPath drivingKey(const Tree& root, const KeyPath& path);
/// Where a number typed for the key goes: to the parameter behind it, unless that would change other values too.
KeyPath ownKey(const Tree& root, const KeyPath& path);

/// Sets a value through its driving key. Given a name, it sets that parameter instead, and binds the
/// key to it. Throws InputError for an impossible name.
void setDriven(Tree& root, const KeyPath& path, const std::string& name, const Tree& value);

/// The stem, with a number if a parameter already has that name.
std::string unusedParameter(const Tree& root, const std::string& stem);
/// The name of the parameter that a dimension of the sketch is, or else a fitting one that is not in use.
std::string nameForDimension(const Tree& root, const KeyPath& path);

} // namespace platecrack
