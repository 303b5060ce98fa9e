// Reads the values of one TOML table with their types and ranges, and collects problems instead of stopping at one.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/expression.h"
#include "solver/case/model/reached_temperatures.h"
#include "solver/support/errors.h"
#include "solver/support/point.h"

#include <functional>
#include <optional>
#include <toml++/toml.h>

namespace platecrack {

struct Range {
    double low = -infinity;
    double high = infinity;
    bool withLow = false;
    bool withHigh = false;

    static constexpr Range above(double low) { return {low}; }
    static constexpr Range atLeast(double low) { return {low, infinity, true}; }
    static constexpr Range closed(double low, double high) { return {low, high, true, true}; }
    bool contains(double value) const;
    Text describe() const;
};

constexpr Range positive = Range::above(0);
constexpr Range temperatures = Range::closed(lowestTemperature, highestTemperature);
constexpr Range coordinates = Range::closed(-1e7, 1e7);
constexpr Range durations = Range::closed(1e-6, 1e9);
constexpr Range lengths = Range::closed(1e-6, 1e7);

/// Throws InputError with the name and the line.
toml::table parseToml(const std::string& text, const std::string& name);
/// Without comments.
Tree treeOf(const toml::table& root);

struct ReadingContext {
    Parameters parameters;
    std::vector<Problem> problems;
    bool isOfStoredRun = false; ///< Its expressions are not refused for values that its steps did not meet.
};

/// A read leaves its target alone if the key is absent or its value is bad.
class Section {
public:
    using Reader = std::function<void(Section&)>;

    /// Runs the reader on a table, then reports the keys that it did not ask for and those that it missed.
    static void read(const toml::table& table, const std::string& path, ReadingContext& context, const Reader& reader);

    void require(std::initializer_list<const char*> keys);
    bool has(const std::string& key) const { return table_.contains(key); }
    std::vector<std::string> keys() const;
    void complain(const std::string& key, Text message, Problem::Subject subject = Problem::Subject::Label);

    void section(const std::string& key, const Reader& reader);
    /// Reads a table of tables, each under its id.
    template <class Value, class Read>
    void entries(const std::string& key, std::map<std::string, Value>& target, const Read& reader) {
        section(key, [&](Section& all) {
            for (const std::string& id : all.keys())
                all.section(id, [&](Section& entry) { reader(entry, target[id]); });
        });
    }

    /// The expression under a key, or under one of its items. Empty for anything else.
    std::string formula(const std::string& key) const { return table_[key].value_or(std::string()); }
    std::string formula(const std::string& key, std::size_t item) const {
        return table_[key][item].value_or(std::string());
    }

    void text(const std::string& key, std::string& target);
    void texts(const std::string& key, std::vector<std::string>& target);
    void flag(const std::string& key, bool& target);
    void number(const std::string& key, double& target, Range range);
    void number(const std::string& key, std::optional<double>& target, Range range);
    void integer(const std::string& key, std::int64_t& target, Range range);
    void point(const std::string& key, Point& target, Range range = coordinates);
    /// One number, or rows of [temperature, value].
    void table(const std::string& key, Table& target, Range range);
    /// One number, an expression of t, or rows of [time, value].
    void function(const std::string& key, TimeFunction& target, Range range, double endTime);

    template <class Value>
    bool choice(const std::string& key, Value& target, const std::vector<std::pair<std::string, Value>>& choices) {
        std::vector<std::string> names;
        names.reserve(choices.size());
        for (const auto& each : choices)
            names.push_back(each.first);
        const std::optional<std::size_t> index = indexAmong(key, names);
        if (index)
            target = choices[*index].second;
        return index.has_value();
    }
    /// Takes all keys as read, where an earlier problem leaves their meaning open.
    void skipRest();

private:
    Section(const toml::table& table, std::string path, ReadingContext& context)
        : table_(table), path_(std::move(path)), context_(context) {}

    const toml::node* find(const std::string& key);
    std::string pathOf(const std::string& key) const { return path_.empty() ? key : path_ + "." + key; }
    std::optional<double> numberIn(const toml::node& node, const std::string& key, Range range);
    std::optional<Table> rowsIn(const toml::array& rows, const std::string& key, Range arguments, Range values);
    std::optional<std::size_t> indexAmong(const std::string& key, const std::vector<std::string>& names);

    const toml::table& table_;
    std::string path_;
    ReadingContext& context_;
    std::vector<std::string> asked_;
    std::vector<std::string> missing_;
};

} // namespace platecrack
