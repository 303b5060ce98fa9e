#include "solver/case/file/toml_text.h"
#include "solver/support/text.h"

#include <algorithm>
#include <fmt/format.h>

namespace platecrack {
namespace {

constexpr std::size_t lineWidth = 116;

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
    if (oneLine.size() < lineWidth - 20)
        return "[" + oneLine + "]";
    std::string text = "[";
    std::size_t column = lineWidth;
    for (const std::string& item : items) {
        if (column + item.size() > lineWidth) {
            text += "\n   ";
            column = 3;
        }
        text += " " + item + ",";
        column += item.size() + 2;
    }
    return text + "\n]";
}

std::string valueText(const Tree& value) {
    if (value.isFlag())
        return value.flag(false) ? "true" : "false";
    if (value.isNumber())
        return fmt::format("{}", value.number() == 0 ? 0.0 : value.number());
    if (value.isText())
        return quotedText(value.text(), value.text().find('\n') != std::string::npos);
    std::vector<std::string> parts;
    for (const Tree& item : value.items())
        parts.push_back(valueText(item));
    for (const std::string& key : value.keys())
        parts.push_back(keyText(key) + " = " + valueText(value[key]));
    return value.isList() ? listText(parts) : "{ " + joined(parts) + " }";
}

void writeLine(std::string& text, const std::string& line, const Tree::Comments& comments) {
    text += comments.above + line + (comments.beside.empty() ? "" : " ") + comments.beside + "\n";
}

bool hasHeading(const Tree& value) {
    return value.isTable() && !value.isInline();
}

void writeTable(std::string& text, const Tree& table, const std::string& name, const Tree::Comments& comments) {
    const std::vector<std::string> keys = table.keys();
    const bool implied = !keys.empty() && comments.above.empty() && comments.beside.empty() &&
                         std::ranges::all_of(keys, [&](const std::string& key) { return hasHeading(table[key]); });
    if (!name.empty() && !implied)
        writeLine(text += "\n", "[" + name + "]", comments);
    for (const std::string& key : keys)
        if (!hasHeading(table[key]))
            writeLine(text, keyText(key) + " = " + valueText(table[key]), table.comments(key));
    for (const std::string& key : keys)
        if (hasHeading(table[key]))
            writeTable(text, table[key], name + (name.empty() ? "" : ".") + keyText(key), table.comments(key));
}

} // namespace

std::string toText(const Tree& root) {
    std::string text;
    writeTable(text, root, {}, {});
    return text;
}

} // namespace platecrack
