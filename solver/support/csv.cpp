#include "solver/support/csv.h"

#include "solver/support/words.h"

#include <utility>

namespace platecrack {
namespace {

/// Takes a quoted field from the front. Returns nothing, and takes nothing, if its quote is never closed.
std::optional<std::string> takeQuoted(std::string_view& text) {
    std::string field;
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (text[i] == '"' && text.substr(++i, 1) != "\"") {
            text.remove_prefix(i);
            return field;
        }
        field += text[i];
    }
    return std::nullopt;
}

} // namespace

bool takeCsvRow(std::string_view& text, char separator, const std::function<void(std::string)>& visit) {
    const std::string ends{separator, '\r', '\n'};
    for (;; text.remove_prefix(1)) {
        text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
        std::optional<std::string> field = text.starts_with('"') ? takeQuoted(text) : std::string();
        if (!field)
            return false;
        const std::string_view rest = text.substr(0, text.find_first_of(ends));
        visit(std::move(field->append(rest.substr(0, rest.find_last_not_of(' ') + 1))));
        text.remove_prefix(rest.size());
        if (!text.starts_with(separator))
            break;
    }
    takeLine(text);
    return true;
}

std::vector<std::string> takeCsvRow(std::string_view& text, char separator) {
    std::vector<std::string> fields;
    if (!takeCsvRow(text, separator, [&](std::string field) { fields.push_back(std::move(field)); }))
        fields.emplace_back(std::exchange(text, {}));
    return fields;
}

std::string csvField(const std::string& text, std::string_view special) {
    if (text.find_first_of(special) == std::string::npos)
        return text;
    std::string quoted = "\"";
    for (const char letter : text)
        quoted.append(letter == '"' ? 2 : 1, letter);
    return quoted + '"';
}

} // namespace platecrack
