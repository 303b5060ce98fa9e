// From bytes to UTF-8, with ICU.
#pragma once

#include <string>
#include <string_view>

namespace platecrack {

/// How many bytes at the start are UTF-8 text.
std::size_t lengthOfUtf8(std::string_view bytes);

/// UTF-8 if the bytes are that, and otherwise what ICU takes them for. A few letters can be too little to tell by.
std::string likelyEncoding(std::string_view bytes);

/// Without a byte-order mark. Bytes that the encoding lacks become U+FFFD. Empty if there is no such encoding.
std::string decoded(std::string_view bytes, const std::string& encoding);

/// Decodes bytes that start with a byte-order mark, and leaves all others as they are.
std::string withoutByteOrderMark(std::string bytes);

} // namespace platecrack
