// The keys that the window offers to vary, and values to start from.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/study/plan/plan.h"

namespace platecrack {

class Document;

KeyPath pathOfKey(const std::string& key);

/// The plate's dimensions first, and of those the bore's; then the other parameters, the usual settings, and every
/// other single value of the case.
std::vector<std::string> offeredKeys(const Document& document);

/// The choices of a setting, or a range round the key's value in the case.
Variation suggestedVariation(const Document& document, const std::string& key);

} // namespace platecrack
