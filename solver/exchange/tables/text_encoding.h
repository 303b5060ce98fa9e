// From the bytes of a text file, in whatever encoding it was saved, to UTF-8.
#pragma once

#include <string>

namespace platecrack {

struct DecodedText {
    std::string text;
    std::string guessedEncoding{}; ///< Empty if the bytes left no doubt.
};

/// An empty encoding is found from the bytes. Throws InputError with the place.
DecodedText decodeText(const std::string& bytes, const std::string& encoding, const std::string& place);

} // namespace platecrack
