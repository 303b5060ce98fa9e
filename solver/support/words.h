// Words and numbers in the text of a file, read alike under every locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace platecrack {

std::string_view withoutMargins(std::string_view text);

/// Changes ASCII letters only.
std::string inLowerCase(std::string_view text);

/// Takes a line off the front of the text. Lines end in LF, CR LF or CR.
std::string_view takeLine(std::string_view& text);

/// A finite number with a decimal point or comma, if the text is nothing else.
std::optional<double> decimalIn(std::string_view text);

/// Short enough for a message, valid UTF-8, and without control characters.
std::string excerptOf(std::string_view bytes);

} // namespace platecrack
