#include "solver/case/file/toml_writing.h"

#include "solver/case/file/toml_text.h"
#include "solver/support/text.h"

#include <algorithm>
#include <fmt/format.h>

namespace platecrack {
namespace {

std::string quotedText(const std::string& text, bool keepLines) {
    std::string result = keepLines ? "\"\"\"\n" : "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\')
            result += {'\\', c};
        else if ((static_cast<unsigned char>(c) < ' ' || c == '\x7f') && !(keepLines && c == '\n'))
            result += fmt::format("\\u{:04X}", static_cast<int>(c));
        else
            result += c;
    }
    return result + (keepLines ? R"(""")" : "\"");
}

std::string keyText(const std::string& key) {
    const auto isBare = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '-';
    };
    return !key.empty() && std::ranges::all_of(key, isBare) ? key : quotedText(key, false);
}

std::string listText(const std::vector<std::string>& items) {
    const std::string oneLine = joined(items);
    if (oneLine.size() < tomlLineWidth - 20)
        return "[" + oneLine + "]";
    std::string text = "[";
    std::size_t column = tomlLineWidth;
    for (const std::string& item : items) {
        if (column + item.size() > tomlLineWidth) {
            text += "\n   ";
            column = 3;
        }
        text += " " + item + ",";
        column += item.size() + 2;
    }
    return text + "\n]";
}

std::string shortestNumber(double number) {
    std::string text = fmt::format("{}", number == 0 ? 0.0 : number);
    if (const std::size_t mark = text.find('e'); mark != std::string::npos)
        text.replace(mark + 1, text.find_first_not_of("+-0", mark + 1) - mark - 1, text[mark + 1] == '-' ? "-" : "");
    return text;
}

std::string commentedLine(const std::string& line, const Tree::Comments& comments) {
    return comments.above + line + (comments.beside.empty() ? "" : " ") + comments.beside + "\n";
}

} // namespace

std::string dottedKeyText(const KeyPath& path) {
    std::vector<std::string> parts(path.size());
    std::ranges::transform(path, parts.begin(), keyText);
    return joined(parts, ".");
}

std::string valueText(const Tree& value) {
    if (value.isFlag())
        return value.flag(false) ? "true" : "false";
    if (value.isNumber())
        return shortestNumber(value.number());
    if (value.isText())
        return quotedText(value.text(), value.text().find('\n') != std::string::npos);
    std::vector<std::string> parts;
    for (const Tree& item : value.items())
        parts.push_back(valueText(item));
    for (const std::string& key : value.keys())
        parts.push_back(keyText(key) + " = " + valueText(value[key]));
    return value.isList() ? listText(parts) : parts.empty() ? "{}" : "{ " + joined(parts) + " }";
}

std::string pairText(const KeyPath& path, const Tree& value, const Tree::Comments& comments) {
    return commentedLine(dottedKeyText(path) + " = " + valueText(value), comments);
}

std::string tableText(const KeyPath& path, const Tree& table, const Tree::Comments& comments) {
    const std::vector<std::string> keys = table.keys();
    const bool implied = !keys.empty() && comments.above.empty() && comments.beside.empty() &&
                         std::ranges::all_of(keys, [&](const std::string& key) { return hasHeading(table[key]); });
    std::string text = path.empty() || implied ? "" : "\n" + commentedLine("[" + dottedKeyText(path) + "]", comments);
    for (const std::string& key : keys)
        if (!hasHeading(table[key]))
            text += pairText({key}, table[key], table.comments(key));
    for (const std::string& key : keys)
        if (hasHeading(table[key]))
            text += tableText(path / key, table[key], table.comments(key));
    return text;
}

std::string toText(const Tree& root) {
    return tableText({}, root, {});
}

} // namespace platecrack
