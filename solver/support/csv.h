// The fields of CSV and its relatives, read and written.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace platecrack {

/// Takes a row off the front of the text, and hands on its fields without the spaces round them. So a space as the
/// separator stands for any number of them. Stops, and returns false, at a quotation mark that is never closed.
bool takeCsvRow(std::string_view& text, char separator, const std::function<void(std::string)>& visit);
/// The same, for a row that is known to be short.
std::vector<std::string> takeCsvRow(std::string_view& text, char separator);

/// In quotation marks, if it holds one of the special signs.
std::string csvField(const std::string& text, std::string_view special);

} // namespace platecrack
