#include "solver/case/file/toml_tree.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace platecrack {

struct Tree::Entry {
    Tree value;
    std::size_t place = 0;
    Comments comments{};
    bool operator==(const Entry& other) const { return value == other.value; }
};

struct Tree::Table {
    std::map<std::string, Entry> entries;
    std::size_t places = 0;
    bool isInline = false;

    Entry& entry(const std::string& key) { return entries.try_emplace(key, Entry{{}, places++}).first->second; }
};

KeyPath operator/(KeyPath path, const std::string& key) {
    path.push_back(key);
    return path;
}

Tree Tree::list(List items) {
    Tree tree;
    tree.value_ = std::make_shared<const List>(std::move(items));
    return tree;
}

Tree Tree::texts(const std::vector<std::string>& items) {
    return list(List(items.begin(), items.end()));
}

Tree Tree::table(const Entries& entries) {
    Tree tree;
    Table& table = tree.ownTable();
    for (const auto& [key, value] : entries)
        if (value.exists())
            table.entry(key).value = value;
    return tree;
}

Tree Tree::inlineTable(const Entries& entries) {
    Tree tree = table(entries);
    tree.ownTable().isInline = true;
    return tree;
}

Tree::Table& Tree::ownTable() {
    if (!isTable())
        value_ = std::make_shared<Table>();
    auto& table = std::get<std::shared_ptr<Table>>(value_);
    if (table.use_count() > 1)
        table = std::make_shared<Table>(*table);
    return *table;
}

bool Tree::isInline() const {
    return isTable() && std::get<std::shared_ptr<Table>>(value_)->isInline;
}

const Tree::List& Tree::items() const {
    static const List none;
    return isList() ? *std::get<std::shared_ptr<const List>>(value_) : none;
}

std::vector<std::string> Tree::keys() const {
    if (!isTable())
        return {};
    std::map<std::size_t, const std::string*> placed;
    for (const auto& [key, entry] : std::get<std::shared_ptr<Table>>(value_)->entries)
        placed[entry.place] = &key;
    std::vector<std::string> ordered;
    ordered.reserve(placed.size());
    for (const auto& entry : placed)
        ordered.push_back(*entry.second);
    return ordered;
}

const Tree& Tree::operator[](const std::string& key) const {
    static const Tree absent;
    if (!isTable())
        return absent;
    const auto& entries = std::get<std::shared_ptr<Table>>(value_)->entries;
    const auto found = entries.find(key);
    return found == entries.end() ? absent : found->second.value;
}

const Tree& Tree::at(const KeyPath& path) const {
    const Tree* tree = this;
    for (const std::string& key : path)
        tree = &(*tree)[key];
    return *tree;
}

void Tree::set(const KeyPath& path, const Tree& value) {
    if (at(path) == value)
        return;
    Tree held = value; // The value may be a part of this tree.
    Tree* tree = this;
    for (const std::string& key : path) {
        if (!held.exists() && &key == &path.back()) {
            tree->ownTable().entries.erase(key);
            return;
        }
        tree = &tree->ownTable().entry(key).value;
    }
    *tree = std::move(held);
}

Tree::Comments Tree::comments(const std::string& key) const {
    return (*this)[key].exists() ? std::get<std::shared_ptr<Table>>(value_)->entries.at(key).comments : Comments();
}

void Tree::setComments(const KeyPath& path, const Comments& comments) {
    if (path.empty() || !at(path).exists())
        return;
    Entry* entry = nullptr;
    for (const std::string& key : path)
        entry = &(entry != nullptr ? entry->value : *this).ownTable().entry(key);
    entry->comments = comments;
}

bool Tree::operator==(const Tree& other) const {
    if (value_ == other.value_ || (std::isnan(number()) && std::isnan(other.number())))
        return true;
    if (isList() && other.isList())
        return items() == other.items();
    return isTable() && other.isTable() &&
           std::get<std::shared_ptr<Table>>(value_)->entries == std::get<std::shared_ptr<Table>>(other.value_)->entries;
}

std::vector<KeyPath> keysThatDiffer(const Tree& first, const Tree& second, const KeyPath& path) {
    if ((first.exists() && !first.isTable()) || (second.exists() && !second.isTable()))
        return std::vector<KeyPath>(first == second ? 0 : 1, path);
    std::vector<KeyPath> found;
    for (const Tree* side : {&first, &second})
        for (const std::string& key : side->keys())
            if (side == &first || !first[key].exists())
                std::ranges::move(keysThatDiffer(first[key], second[key], path / key), std::back_inserter(found));
    return found;
}

std::string unusedKey(const Tree::List& tables, const std::string& stem) {
    std::string name = stem;
    for (int number = 2; std::ranges::any_of(tables, [&](const Tree& table) { return table[name].exists(); }); ++number)
        name = stem + "_" + std::to_string(number);
    return name;
}

} // namespace platecrack
