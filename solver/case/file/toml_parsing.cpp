#include "solver/case/file/section.h"
#include "solver/case/file/toml_layout.h"
#include "solver/case/file/toml_text.h"
#include "solver/support/text.h"

#include <sstream>

namespace platecrack {
namespace {

/// Visits each comment and string whole, and each other character alone, with the line on which it starts.
void scanToml(const std::string& text, const std::function<void(std::string_view, unsigned)>& visit) {
    unsigned line = 1;
    for (std::size_t index = 0; index < text.size();) {
        std::size_t end = index + 1;
        if (text[index] == '"' || text[index] == '\'')
            end = endOfTomlString(text, index);
        else if (text[index] == '#')
            end = std::min(text.size(), text.find_first_of("\r\n", index));
        visit(std::string_view(text).substr(index, end - index), line);
        for (; index < end; ++index)
            line += text[index] == '\n' ? 1 : 0;
    }
}

/// toml++ drops comments.
std::map<unsigned, std::string> commentsByLine(const std::string& text) {
    std::map<unsigned, std::string> comments;
    scanToml(text, [&](std::string_view piece, unsigned line) {
        if (piece.front() == '#')
            comments[line] = piece;
    });
    return comments;
}

/// toml++ needs memory for each value, and stack for each part of a dotted key.
void refuseExcess(const std::string& text, const std::string& name) {
    constexpr int mostValues = 2'000'000;
    constexpr int mostKeyParts = 32;
    int values = 0;
    int parts = 1;
    scanToml(text, [&](std::string_view piece, unsigned line) {
        const char mark = piece.front();
        if (mark == ',' || mark == '=' || mark == '[' || mark == '.')
            ++values; // A number with a decimal point counts twice.
        parts = mark == ',' || mark == '=' || mark == '\n' ? 1 : parts + (mark == '.' ? 1 : 0);
        if (values > 2 * mostValues || parts > mostKeyParts)
            throw InputError({},
                             Text::tr("A file may have about %1 values, and a key %2 parts. Check that this is the "
                                      "right file, or simplify it.")
                                 .with(mostValues, mostKeyParts),
                             name + ":" + std::to_string(line));
    });
}

struct KeyOnLine {
    KeyPath path;
    unsigned lastLine = 0;
};

using KeysByLine = std::map<unsigned, KeyOnLine>;

/// Notes the lines of the keys below, unless they are written within one value.
Tree convert(const toml::node& node, const KeyPath& path, KeysByLine* lines) {
    if (const toml::array* array = node.as_array()) {
        Tree::List items;
        for (const toml::node& item : *array)
            items.push_back(convert(item, {}, nullptr));
        return Tree::list(std::move(items));
    }
    if (const toml::table* table = node.as_table()) {
        if (table->is_inline())
            lines = nullptr;
        std::multimap<toml::source_position, std::pair<std::string, const toml::node*>> ordered;
        for (const auto& [key, value] : *table)
            ordered.emplace(value.source().begin, std::pair(key.str(), &value));
        Tree::Entries entries;
        for (const auto& [begin, entry] : ordered) {
            const auto& [key, value] = entry;
            if (lines != nullptr)
                (*lines)[begin.line] = {path / key, value->is_table() ? begin.line : value->source().end.line};
            entries.emplace_back(key, convert(*value, lines != nullptr ? path / key : KeyPath(), lines));
        }
        return lines != nullptr ? Tree::table(entries) : Tree::inlineTable(entries);
    }
    if (node.is_boolean())
        return node.as_boolean()->get();
    if (node.is_string())
        return node.as_string()->get();
    if (node.is_number())
        return node.is_integer() ? static_cast<double>(node.as_integer()->get()) : node.as_floating_point()->get();
    std::ostringstream date;
    date << toml::toml_formatter(node);
    return date.str();
}

} // namespace

toml::table parseToml(const std::string& text, const std::string& name) {
    refuseExcess(text, name);
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw InputError({},
                         Text::tr("This is not valid TOML (%1). Text needs straight double quotes, numbers need a "
                                  "decimal point and no unit, and each key may appear once.")
                             .with(error.description()),
                         name + ":" + std::to_string(error.source().begin.line));
    }
}

Tree treeOf(const toml::table& root) {
    KeysByLine keys;
    return convert(root, {}, &keys);
}

Tree parseTree(const std::string& text, const std::string& name) {
    KeysByLine keys;
    Tree root = convert(parseToml(text, name), {}, &keys);
    if (keys.empty())
        return root;
    // A comment belongs to the key on its line, or else to the next key, or else to the last.
    std::map<KeyPath, Tree::Comments> owned;
    for (const auto& [line, comment] : commentsByLine(text)) {
        auto owner = keys.upper_bound(line);
        if (owner == keys.end() || (owner != keys.begin() && std::prev(owner)->second.lastLine >= line))
            --owner;
        Tree::Comments& comments = owned[owner->second.path];
        if (owner->first == line)
            comments.beside = comment;
        else
            comments.above += comment + "\n";
    }
    for (const auto& [path, comments] : owned)
        root.setComments(path, comments);
    return root;
}

} // namespace platecrack
