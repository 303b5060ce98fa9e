// The words with which laboratories name each quantity, in English, German, Italian and Chinese.
#pragma once

#include "solver/case/model/quantity.h"

#include <span>
#include <string_view>

namespace platecrack {

using Spellings = std::vector<std::string_view>;

/// In lower case and ASCII, as far as a header has a plain form.
std::string folded(const std::string& header);
std::string withoutPunctuation(std::string text);
std::string respelt(std::string text, const std::vector<std::pair<std::string_view, std::string_view>>& changes);
bool holdsAny(const std::string& text, const Spellings& words);

struct NameReading {
    bool isNamed = false;
    /// The first word of the name that is not known to be harmless. It may make the column something else.
    std::string unknownWord{};
};

/// The name is folded, and has no unit.
NameReading readName(const std::string& name, Quantity quantity);

/// A spread, or a quantity that only sounds like this one. The text is folded.
bool namesSomethingElse(const std::string& text, Quantity quantity);

/// The word of a test's name, such as "cold", that does not go with the temperature. Empty if there is none.
std::string wordAgainstTemperature(const std::string& header, double temperature);

/// Whether a travel is the opening of a notch.
bool namesOpening(const std::string& header);

/// "Elongation" or "strain", with nothing to show that heat causes it.
bool mayNameStretching(const std::string& header);

} // namespace platecrack
