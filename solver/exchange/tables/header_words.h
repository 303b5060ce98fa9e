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
/// Parts of the text, between its spaces and its punctuation.
Spellings wordsIn(std::string_view text);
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

/// Whether it is the coefficient at one temperature, and not the mean up to it. The text is folded.
bool namesTangent(const std::string& text);

/// "Elongation" or "strain", with nothing to show that heat causes it.
bool mayNameStretching(const std::string& header);

} // namespace platecrack
