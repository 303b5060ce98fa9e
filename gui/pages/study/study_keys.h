// The keys that the window offers to vary, and values to start from.
#pragma once

#include "solver/study/plan.h"

namespace platecrack {

class Document;

/// The parameters first; then the usual settings, and every other single value of the case outside its sketch.
std::vector<std::string> offeredKeys(const Document& document);

/// The choices of a setting, or a range round the key's value in the case.
Variation suggestedVariation(const Document& document, const std::string& key);

} // namespace platecrack
