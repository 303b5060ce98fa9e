#include "solver/case/file/section.h"

#include <set>

namespace platecrack {

bool Range::contains(double value) const {
    return (value > low || (withLow && value == low)) && (value < high || (withHigh && value == high));
}

Text Range::describe() const {
    if (low == -infinity)
        return Text::tr("that is finite");
    Text lower = (withLow ? Text::tr("of at least %1") : Text::tr("above %1")).with(low);
    if (high == infinity)
        return lower;
    return (withHigh ? Text::tr("%1 and at most %2") : Text::tr("%1 and below %2")).with(lower, high);
}

void Section::read(const toml::table& table, const std::string& path, ReadingContext& context, const Reader& reader) {
    Section section(table, path, context);
    reader(section);
    const std::set<std::string> asked(section.asked_.begin(), section.asked_.end());
    bool misspelt = false;
    for (const std::string& key : section.keys()) {
        if (!asked.contains(key)) {
            section.complain(key, Text::tr("This key is unknown. %1").with(suggestion(key, section.asked_)),
                             Problem::Subject::Spelling);
            misspelt = true;
        }
    }
    if (!misspelt)
        for (const std::string& key : section.missing_)
            section.complain(key, Text::tr("This key is missing. Add it."));
}

void Section::require(std::initializer_list<const char*> keys) {
    for (const char* key : keys)
        if (!has(key))
            missing_.emplace_back(key);
}

std::vector<std::string> Section::keys() const {
    std::vector<std::string> all;
    for (const auto& entry : table_)
        all.emplace_back(entry.first.str());
    return all;
}

void Section::complain(const std::string& key, Text message, Problem::Subject subject) {
    context_.problems.push_back({pathOf(key), std::move(message), {}, {}, subject});
}

void Section::skipRest() {
    asked_ = keys();
}

const toml::node* Section::find(const std::string& key) {
    asked_.push_back(key);
    return table_.get(key);
}

void Section::section(const std::string& key, const Reader& reader) {
    const toml::node* node = find(key);
    if (node != nullptr && node->is_table())
        read(*node->as_table(), pathOf(key), context_, reader);
    else if (node != nullptr)
        complain(
            key,
            Text::tr("A table is expected here. Write [%1] with its keys below, or { key = value }.").with(pathOf(key)),
            Problem::Subject::Spelling);
}

void Section::text(const std::string& key, std::string& target) {
    const toml::node* node = find(key);
    if (node != nullptr && node->is_string())
        target = node->as_string()->get();
    else if (node != nullptr)
        complain(key, Text::tr("Text is expected here. Put it in double quotes."));
}

void Section::texts(const std::string& key, std::vector<std::string>& target) {
    const toml::node* node = find(key);
    if (node == nullptr)
        return;
    const toml::array* list = node->as_array();
    if (list == nullptr || !(list->empty() || list->is_homogeneous(toml::node_type::string)))
        return complain(key, Text::tr(R"(A list of ids is expected here, such as ["left", "top"].)"));
    for (const toml::node& item : *list)
        target.push_back(item.as_string()->get());
}

void Section::flag(const std::string& key, bool& target) {
    const toml::node* node = find(key);
    if (node != nullptr && node->is_boolean())
        target = node->as_boolean()->get();
    else if (node != nullptr)
        complain(key, Text::tr("Write true or false, without quotes."));
}

std::optional<double> Section::numberIn(const toml::node& node, const std::string& key, Range range) {
    try {
        if (!node.is_number() && !node.is_string())
            throw InputError({}, Text::tr("Write a number, or an expression in double quotes."));
        const double value = node.is_string()    ? evaluate(node.as_string()->get(), context_.parameters)
                             : node.is_integer() ? static_cast<double>(node.as_integer()->get())
                                                 : node.as_floating_point()->get();
        if (range.contains(value))
            return value;
        complain(key, Text::tr("%1 is not possible. Use a value %2.").with(value, range.describe()));
    } catch (const InputError& error) {
        complain(key, problemOf(error).message);
    }
    return std::nullopt;
}

void Section::number(const std::string& key, std::optional<double>& target, Range range) {
    if (const toml::node* node = find(key))
        target = numberIn(*node, key, range);
}

void Section::number(const std::string& key, double& target, Range range) {
    if (const toml::node* node = find(key))
        target = numberIn(*node, key, range).value_or(target);
}

void Section::integer(const std::string& key, std::int64_t& target, Range range) {
    std::optional<double> value;
    number(key, value, range);
    if (value && *value != std::round(*value))
        complain(key, Text::tr("Write a whole number."));
    else if (value)
        target = static_cast<std::int64_t>(*value);
}

void Section::point(const std::string& key, Point& target, Range range) {
    const toml::node* node = find(key);
    if (node == nullptr)
        return;
    const toml::array* pair = node->as_array();
    if (pair == nullptr || pair->size() != 2)
        return complain(key, Text::tr("Write two numbers, [x, y], with decimal points and not commas."));
    target = {numberIn((*pair)[0], key, range).value_or(0), numberIn((*pair)[1], key, range).value_or(0)};
}

std::optional<Table> Section::rowsIn(const toml::array& rows, const std::string& key, Range arguments, Range values) {
    const std::size_t problems = context_.problems.size();
    std::vector<Table::Row> found;
    std::set<double> seen;
    if (rows.empty())
        complain(key, Text::tr("The table is empty. Give it at least one row."));
    for (std::size_t i = 0; i < rows.size() && context_.problems.size() == problems; ++i) {
        const std::string rowKey = key + "[" + std::to_string(i) + "]";
        const toml::array* row = rows[i].as_array();
        if (row == nullptr || row->size() != 2) {
            complain(rowKey, Text::tr("Each row is a pair, as in [[20, 1.5], [400, 2.5]], with decimal points and "
                                      "not commas."));
            continue;
        }
        const std::optional<double> x = numberIn((*row)[0], rowKey, arguments);
        if (x && !seen.insert(*x).second)
            complain(rowKey, Text::tr("There are two rows for %1. Delete one of them.").with(*x));
        found.push_back({x.value_or(0), numberIn((*row)[1], rowKey, values).value_or(0)});
    }
    return context_.problems.size() == problems ? std::optional(Table(found)) : std::nullopt;
}

void Section::table(const std::string& key, Table& target, Range range) {
    const toml::node* node = find(key);
    if (node != nullptr && node->is_array())
        target = rowsIn(*node->as_array(), key, temperatures, range).value_or(target);
    else if (node != nullptr)
        target = Table(numberIn(*node, key, range).value_or(0));
}

void Section::function(const std::string& key, TimeFunction& target, Range range, double endTime) {
    const toml::node* node = find(key);
    if (node == nullptr)
        return;
    try {
        if (node->is_array()) {
            target = TimeFunction(rowsIn(*node->as_array(), key, Range::atLeast(0), range).value_or(Table()));
        } else if (node->is_string() && std::ranges::count(namesIn(node->as_string()->get()), "t") > 0) {
            target = TimeFunction(node->as_string()->get(), context_.parameters, endTime);
            for (const double value : target.samples(endTime))
                if (!range.contains(value) && !context_.isOfStoredRun)
                    return complain(
                        key,
                        Text::tr("The expression reaches %1. Keep it to values %2.").with(value, range.describe()));
        } else {
            target = TimeFunction(numberIn(*node, key, range).value_or(0));
        }
    } catch (const std::runtime_error& error) {
        complain(key, problemOf(error).message);
    }
}

std::optional<std::size_t> Section::indexAmong(const std::string& key, const std::vector<std::string>& names) {
    const toml::node* node = find(key);
    if (node == nullptr)
        return std::nullopt;
    const std::string name = node->value_or(std::string());
    if (const auto found = std::ranges::find(names, name); found != names.end())
        return found - names.begin();
    complain(key, Text::tr("\"%1\" is not a choice here. %2").with(name, suggestion(name, names)));
    return std::nullopt;
}

} // namespace platecrack
