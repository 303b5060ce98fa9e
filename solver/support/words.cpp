#include "solver/support/words.h"

#include "solver/support/text_encoding.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace platecrack {

std::string_view withoutMargins(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

std::string inLowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

std::string_view takeLine(std::string_view& text) {
    const auto end = std::ranges::find_if(text, [](char c) { return c == '\r' || c == '\n'; });
    const std::string_view line(text.begin(), end);
    text.remove_prefix(line.size());
    // CR CR LF comes from a program that wrote CR LF to a file in text mode.
    text.remove_prefix(text.starts_with("\r\r\n") ? 3 : text.starts_with("\r\n") ? 2 : text.empty() ? 0 : 1);
    return line;
}

std::optional<double> decimalIn(std::string_view text) {
    std::string digits(withoutMargins(text));
    if (digits.ends_with(',') || digits.starts_with(',') || digits.starts_with("+-"))
        return std::nullopt;
    std::ranges::replace(digits, ',', '.');
    double value = 0;
    const char* last = digits.data() + digits.size();
    const auto [end, error] = std::from_chars(digits.data() + (digits.starts_with('+') ? 1 : 0), last, value);
    return error == std::errc() && end == last && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string excerptOf(std::string_view bytes) {
    std::string text = decoded(withoutMargins(bytes).substr(0, 4000), "UTF-8");
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' ' || c == 127; }, ' ');
    std::size_t end = 80;
    while (end < text.size() && (text[end] & 0xC0) == 0x80)
        ++end;
    return end < text.size() ? text.substr(0, end) + "…" : text;
}

} // namespace platecrack
