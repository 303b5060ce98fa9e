// A problem as files hold it: as data, from which a later reader makes a sentence in their own language.
#pragma once

#include "solver/support/errors.h"

#include <nlohmann/json_fwd.hpp>

namespace platecrack {

nlohmann::ordered_json storedForm(const Problem& problem);
/// A string is a sentence as earlier releases stored it, and stays as it is. Throws nlohmann::json::exception.
Problem storedProblem(const nlohmann::ordered_json& json);

/// The same, as the whole text of a file. One that is damaged gives its own bytes as the message.
std::string problemFileText(const Problem& problem);
Problem problemInFile(const std::string& text);

/// Copying a value recurses, so what is nested deeper than any of our files is left out.
nlohmann::ordered_json parseShallowJson(const std::string& text);

} // namespace platecrack
