// Brings the lines of a TOML text in line with a tree.
#include "solver/case/file/toml_text.h"
#include "solver/case/file/toml_value_editing.h"
#include "solver/case/file/toml_writing.h"
#include "solver/support/errors.h"

#include <algorithm>
#include <map>
#include <optional>

namespace platecrack {
namespace {

/// A key, and the places where the text has it. A table may be spread over many.
struct WrittenKey {
    struct Lines {
        std::size_t begin;
        std::size_t end;
    };
    /// Where a new key of the table goes, and what comes before its name there.
    struct Slot {
        std::size_t at;
        std::string indent{};
        KeyPath prefix{};
    };

    const WrittenValue* value = nullptr;
    std::map<std::string, WrittenKey> children;
    std::vector<WrittenKey> items; ///< Each under a [[heading]].
    std::optional<Lines> lines;    ///< Of its pair, or of its heading and all under that.
    std::optional<Slot> slot;
    bool isHeaded = false;
    std::size_t tablesAt = 0; ///< Where a new table within it goes.
};

class TextEditor {
public:
    explicit TextEditor(const std::string& text)
        : newline_(std::string_view(text).substr(0, text.find('\n')).ends_with('\r') ? "\r\n" : "\n"),
          isOpenEnded_(!text.empty() && !text.ends_with('\n')), text_(isOpenEnded_ ? text + newline_ : text),
          statements_(statementsOf(text_)) {
        root_.isHeaded = true;
        root_.slot = {statements_.empty() ? text_.size() : statements_.front().commentsBegin};
        WrittenKey* table = &root_;
        std::size_t sectionEnd = endOfSection(0);
        for (std::size_t i = 0; i < statements_.size(); ++i) {
            if (statements_[i].kind == TomlStatement::Kind::Pair)
                notePair(*table, statements_[i], sectionEnd);
            else
                table = &noteHeading(statements_[i], sectionEnd = endOfSection(i + 1));
        }
        root_.tablesAt = text_.size();
    }

    std::string edited(const Tree& old, const Tree& wanted) {
        editTable(root_, KeyPath(), old, wanted);
        std::ranges::stable_sort(splices_, {}, [](const Splice& splice) {
            return std::tuple(splice.begin, splice.end, splice.startsTable);
        });
        std::string text;
        std::size_t at = 0;
        for (const Splice& splice : splices_) {
            if (splice.begin > at)
                text.append(text_, at, splice.begin - at);
            text += splice.text;
            at = std::max(at, splice.end);
        }
        text.append(text_, at);
        if (isOpenEnded_ && text.ends_with('\n'))
            text.resize(text.size() - (text.ends_with("\r\n") ? 2 : 1));
        return text;
    }

private:
    struct Splice {
        std::size_t begin;
        std::size_t end;
        std::string text{};
        bool startsTable = false; ///< It must follow the pairs that go to the same place.
    };

    std::size_t beforeBlankLines(std::size_t lineBegin) const {
        const std::size_t last = std::string_view(text_).substr(0, lineBegin).find_last_not_of(" \t\r\n");
        return last == std::string::npos ? 0 : std::min(lineBegin, text_.find('\n', last) + 1);
    }

    /// Of the pairs from this statement on, with the comments that follow them directly.
    std::size_t endOfSection(std::size_t index) const {
        while (index < statements_.size() && statements_[index].kind == TomlStatement::Kind::Pair)
            ++index;
        const std::size_t limit = index < statements_.size() ? statements_[index].commentsBegin : text_.size();
        std::size_t end = index > 0 ? statements_[index - 1].end : limit;
        while (end < limit && text_[text_.find_first_not_of(" \t", end)] == '#')
            end = text_.find('\n', end) + 1;
        return end;
    }

    WrittenKey& noteHeading(const TomlStatement& heading, std::size_t sectionEnd) {
        WrittenKey* table = &root_;
        for (const std::string& name : heading.value.key) {
            table = &table->children[name];
            if (&name == &heading.value.key.back() && heading.kind == TomlStatement::Kind::ListHeading)
                table->items.emplace_back();
            if (!table->items.empty())
                table = &table->items.back();
            table->tablesAt = sectionEnd;
        }
        table->isHeaded = true;
        table->lines = {beforeBlankLines(heading.commentsBegin), sectionEnd};
        table->slot = {heading.end};
        return *table;
    }

    void notePair(WrittenKey& table, const TomlStatement& pair, std::size_t sectionEnd) {
        WrittenKey::Slot slot{pair.end, text_.substr(pair.begin, pair.value.keyBegin - pair.begin)};
        WrittenKey* key = &table;
        for (const std::string& name : pair.value.key) {
            key->slot = slot;
            key->tablesAt = sectionEnd;
            slot.prefix.push_back(name);
            key = &key->children[name];
        }
        key->value = &pair.value;
        key->lines = {pair.begin, pair.end};
    }

    void remove(const WrittenKey& key) {
        if (key.lines)
            splices_.push_back({key.lines->begin, key.lines->end});
        for (const auto& child : key.children)
            remove(child.second);
        for (const WrittenKey& item : key.items)
            remove(item);
    }

    /// False if its lines cannot hold the wanted value.
    bool edit(const WrittenKey& key, const std::optional<KeyPath>& path, const Tree& old, const Tree& wanted) {
        if (old == wanted)
            return true;
        if (key.value != nullptr && wanted.exists()) {
            splices_.push_back(
                {key.value->begin, key.value->end, editedValue(text_, *key.value, old, wanted, newline_)});
        } else if (!key.items.empty()) {
            if (wanted.items().size() != key.items.size() || !std::ranges::all_of(wanted.items(), &Tree::isTable))
                return false;
            for (std::size_t i = 0; i < key.items.size(); ++i)
                editTable(key.items[i], std::nullopt, old.items()[i], wanted.items()[i]);
        } else {
            if (!wanted.isTable() || (!key.isHeaded && wanted.keys().empty()) || (!path && !key.slot))
                return false;
            editTable(key, path, old, wanted);
        }
        return true;
    }

    /// Within a list there is no path, since no new heading could name the item.
    void editTable(const WrittenKey& table, const std::optional<KeyPath>& path, const Tree& old, const Tree& wanted) {
        Tree added = wanted;
        for (const auto& [name, key] : table.children) {
            if (edit(key, path ? std::optional(*path / name) : std::nullopt, old[name], wanted[name]))
                added.set({name}, {});
            else
                remove(key);
        }
        if (!table.slot) {
            if (!added.keys().empty())
                insert(table.tablesAt, tableText(*path, added, {}), true);
            return;
        }
        for (const std::string& name : added.keys()) {
            if (hasHeading(added[name]) && path && table.slot->prefix.empty()) {
                insert(table.tablesAt, tableText(*path / name, added[name], added.comments(name)), true);
            } else {
                Tree::Comments comments = added.comments(name);
                comments.above += table.slot->indent;
                insert(table.slot->at, pairText(table.slot->prefix / name, added[name], comments), false);
            }
        }
    }

    void insert(std::size_t at, const std::string& lines, bool startsTable) {
        splices_.push_back({at, at, withNewlines(lines, newline_), startsTable});
    }

    std::string newline_;
    bool isOpenEnded_;
    std::string text_;
    std::vector<TomlStatement> statements_;
    WrittenKey root_;
    std::vector<Splice> splices_;
};

} // namespace

std::string editedText(const std::string& text, const Tree& root) {
    const Tree old = parseTree(text, {});
    if (old == root)
        return text;
    // Better to lose the layout than a value.
    try {
        if (std::string edited = TextEditor(text).edited(old, root); parseTree(edited, {}) == root)
            return edited;
    } catch (const InputError&) {
    }
    return toText(root);
}

} // namespace platecrack
