// A TOML file as an editable value that keeps its expressions, order and comments. Copies share their tables.
#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace platecrack {

/// The keys from the root down, such as {"time", "end_s"}.
using KeyPath = std::vector<std::string>;

KeyPath operator/(KeyPath path, const std::string& key);

class Tree {
public:
    using List = std::vector<Tree>;
    using Entries = std::vector<std::pair<std::string, Tree>>;
    struct Comments {
        std::string above; ///< Whole lines, each with its # and its newline.
        std::string beside;
    };

    /// No value, as for a key that is absent.
    Tree() = default;
    Tree(bool flag) : value_(flag) {}
    Tree(double number) : value_(number) {}
    Tree(int number) : value_(static_cast<double>(number)) {}
    Tree(std::string text) : value_(std::move(text)) {}
    Tree(const char* text) : value_(std::string(text)) {}
    static Tree list(List items);
    static Tree texts(const std::vector<std::string>& items);
    /// Written under a heading. Entries without a value are left out.
    static Tree table(const Entries& entries = {});
    /// Written on one line, in braces.
    static Tree inlineTable(const Entries& entries);

    bool exists() const { return value_.index() != 0; }
    bool isFlag() const { return std::holds_alternative<bool>(value_); }
    bool isNumber() const { return std::holds_alternative<double>(value_); }
    bool isText() const { return std::holds_alternative<std::string>(value_); }
    bool isList() const { return std::holds_alternative<std::shared_ptr<const List>>(value_); }
    bool isTable() const { return std::holds_alternative<std::shared_ptr<Table>>(value_); }
    bool isInline() const;

    /// Each of these gives the fallback, or nothing, for a value of another kind.
    bool flag(bool fallback) const { return isFlag() ? std::get<bool>(value_) : fallback; }
    double number(double fallback = 0) const { return isNumber() ? std::get<double>(value_) : fallback; }
    std::string text() const { return isText() ? std::get<std::string>(value_) : std::string(); }
    const List& items() const;
    /// In the order of the file, with new keys last.
    std::vector<std::string> keys() const;
    const Tree& operator[](const std::string& key) const;
    const Tree& at(const KeyPath& path) const;

    /// Makes the tables on the way. No value erases the key; a key that is replaced keeps its place and comments.
    void set(const KeyPath& path, const Tree& value);

    Comments comments(const std::string& key) const;
    void setComments(const KeyPath& path, const Comments& comments);

    /// Of the values alone.
    bool operator==(const Tree& other) const;

private:
    struct Entry;
    struct Table;

    Table& ownTable();

    std::variant<std::monostate, bool, double, std::string, std::shared_ptr<const List>, std::shared_ptr<Table>> value_;
};

/// Of the values that are not tables, in the order of the first tree.
std::vector<KeyPath> keysThatDiffer(const Tree& first, const Tree& second, const KeyPath& path = {});
/// The stem, or that with _2, _3 and so on, whichever none of the tables has.
std::string unusedKey(const Tree::List& tables, const std::string& stem);

} // namespace platecrack
